package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets a node and its children beside what is wrong in it. Mates count from the node. */
public final class NodeRows {
  private static final int MOST_MOVES = 4;

  private NodeRows() {}

  /** Returns the searches that a report shows: the best, the last, and any that are needed. */
  public static List<Moves.Search> shown(
      Moves moves, Stream<Moves.Search> needed, ValueScale scale) {
    List<Moves.Search> all = moves.lastSearches();
    return Stream.of(
            needed,
            moves.searches.stream().skip(Math.max(0, moves.searches.size() - 1)),
            all.stream()
                .sorted(Comparator.comparingDouble(Moves.Search::value))
                .limit(MOST_MOVES - 2),
            all.stream()
                .filter(any -> scale.areWhites())
                .max(Comparator.comparingDouble(Moves.Search::value))
                .stream())
        .flatMap(some -> some)
        .distinct()
        .sorted(Comparator.comparingInt(Moves.Search::node))
        .toList();
  }

  public static Set<Integer> numbers(List<Moves.Search> searches) {
    return searches.stream().map(Moves.Search::node).collect(Collectors.toSet());
  }

  public static Flaw.Row ofNode(Node node, ValueScale scale, boolean isTold) {
    int bounds =
        (node.value > node.enterAlpha && node.value >= node.floor ? Result.LOWER : 0)
            | (node.value < node.enterBeta && node.value <= node.ceiling ? Result.UPPER : 0);
    String search =
        Text.format(
                "had depth %d and the window %s to %s",
                node.ownDepth, Text.number(node.enterAlpha), Text.number(node.enterBeta))
            + (node.floor > node.enterAlpha || node.ceiling < node.enterBeta
                ? Text.format(
                    ", which its entry narrowed to %s to %s",
                    Text.number(node.alpha), Text.number(node.beta))
                : "");
    String result =
        node.mark == Node.Mark.STOPPED
            ? ". It was stopped, and so showed nothing"
            : (node.mark == Node.Mark.PARTIAL
                    ? ". It left a move out, and without that showed "
                    : ". It showed ")
                + scale.words(node.value, bounds, node.ply);
    return new Flaw.Row(
        "The node",
        node.number,
        search + result,
        node.mark == Node.Mark.STOPPED ? Double.NaN : scale.seenFrom(node.value, node.ply, 0),
        bounds,
        node.mark == Node.Mark.WHOLE,
        isTold);
  }

  public static Flaw.Row ofSearch(
      Moves.Search search, Node node, ValueScale scale, boolean isTold) {
    boolean isNegated = search.isNegated(scale);
    double value = isNegated ? 0 - search.value() : search.value();
    int bounds =
        (search.value() > search.alpha() ? isNegated ? Result.UPPER : Result.LOWER : 0)
            | (search.value() < search.beta() ? isNegated ? Result.LOWER : Result.UPPER : 0);
    boolean isStopped = search.mark() == Node.Mark.STOPPED;
    String title =
        !search.isMove()
            ? "Its search of the same position"
            : search.isNullMove()
                ? "Its null move"
                : search.move() == null ? "One of its moves" : "Its move " + search.move();
    return new Flaw.Row(
        title,
        search.node(),
        (isStopped ? "was stopped" : "gave " + scale.words(value, bounds, node.ply))
            + ", with depth "
            + search.depth()
            + " left",
        isStopped ? Double.NaN : scale.seenFrom(value, node.ply, 0),
        bounds,
        search.mark() == Node.Mark.WHOLE,
        isTold);
  }
}
