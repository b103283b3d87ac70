package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.StoreLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries that each open node has found, and the moves that it has made. */
public final class OpenLines {
  /**
   * An entry that a node has found for itself.
   *
   * @param store the row of the store that it is from, or none
   * @param suspect who is to blame if it is wrong
   */
  public record Found(TableLine entry, int store, @Nullable Suspect suspect) {}

  private final StoreLog log;
  private final PerLevel<List<Found>> found = new PerLevel<>(ArrayList::new);
  private final PerLevel<Moves> moves = new PerLevel<>(Moves::new);

  /** What the last probe has found, if that was under another key than its node's. */
  private final List<Found> forAChild = new ArrayList<>();

  /** Those of a node's entries that its parent has found. */
  private final PerLevel<List<Found>> handedDown = new PerLevel<>(ArrayList::new);

  public OpenLines(StoreLog log) {
    this.log = log;
  }

  public List<Found> entriesOf(Node node) {
    return found.of(node);
  }

  public Moves movesOf(Node node) {
    return moves.of(node);
  }

  public void add(Found next, Node node) {
    List<Found> own = entriesOf(node);
    long key = next.entry().key();
    // A later probe under another key is for a child.
    if (own.isEmpty() || key == node.key || key == own.get(0).entry().key()) {
      own.add(next);
    }
    if (key != node.key) {
      forAChild.removeIf(earlier -> earlier.entry().key() != key);
      forAChild.add(next);
    }
  }

  public void entered(Node node) {
    found.of(node).clear();
    handedDown.of(node).clear();
    if (!forAChild.isEmpty() && forAChild.get(0).entry().key() == node.key) {
      found.of(node).addAll(forAChild);
      handedDown.of(node).addAll(forAChild);
    }
    forAChild.clear();
    moves.of(node).clear();
  }

  /** Takes a node that every check has seen. */
  public void left(Node node, Identity position) {
    forAChild.clear();
    if (node.outer != null) {
      moves.of(node.outer).add(node, node.outer, position, moves.of(node));
    }
  }

  /** Returns a node's entries as evidence. A table counts its mates from the node. */
  public List<Result> entriesAsResults(Node node) {
    return entriesOf(node).stream()
        .map(Found::entry)
        .map(
            entry ->
                new Result(
                    node.number, 0, entry.depth(), entry.depth(), entry.value(), entry.bounds()))
        .toList();
  }

  /** Returns a scene of a node that has its entries, with the stores that those are from. */
  public Scenes.Scene scene(Node node, Set<Integer> children, Stream<Integer> otherLines) {
    List<Found> entries = entriesOf(node);
    return new Scenes.Scene(
        node.number,
        children,
        Stream.concat(entries.stream().map(each -> each.entry().number()), otherLines)
            .collect(Collectors.toSet()),
        Stream.concat(
                entries.stream()
                    .filter(each -> each.store() != StoreLog.NONE)
                    .map(each -> log.number(each.store())),
                handedDown.of(node).stream().map(each -> each.entry().number()))
            .toList());
  }
}
