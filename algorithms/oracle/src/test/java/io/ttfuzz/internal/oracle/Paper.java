package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Game;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's definitions, taken literally: trees are unfolded and expansions enumerated. */
final class Paper {
  record Node(int eval, int color, List<Node> children) {}

  private Paper() {}

  static Node unfold(Game game, int node) {
    return new Node(
        game.eval(node),
        game.colour(node),
        IntStream.range(0, game.moveCount(node))
            .mapToObj(move -> unfold(game, game.child(node, move)))
            .toList());
  }

  static Node unfold(Game game, Witness witness) {
    return new Node(
        game.eval(witness.node()),
        game.colour(witness.node()),
        witness.children().values().stream().map(child -> unfold(game, child)).toList());
  }

  static int negamax(Node u) {
    return u.children().isEmpty()
        ? u.color() * u.eval()
        : u.children().stream().mapToInt(v -> -negamax(v)).max().orElseThrow();
  }

  static Node truncate(Node u, int d) {
    return new Node(
        u.eval(),
        u.color(),
        d == 0 ? List.of() : u.children().stream().map(v -> truncate(v, d - 1)).toList());
  }

  static boolean isAbResult(int x, int e, int alpha, int beta) {
    return (e <= x && x <= alpha) || (alpha < e && e == x && x < beta) || (beta <= x && x <= e);
  }

  static boolean isExpansion(Node expanded, Node u, int d) {
    List<Node> c = u.children();
    boolean allChildren =
        c.size() == expanded.children().size()
            && IntStream.range(0, c.size())
                .allMatch(
                    i -> isExpansion(expanded.children().get(i), c.get(i), Math.max(d - 1, 0)));
    return u.eval() == expanded.eval()
        && u.color() == expanded.color()
        && (allChildren || (d == 0 && expanded.children().isEmpty()));
  }

  static boolean isValidTableEntry(Entry t, List<Integer> expansionValues) {
    return expansionValues.stream()
        .anyMatch(
            e ->
                switch (t.flag()) {
                  case UPPER -> t.value() >= e;
                  case EXACT -> t.value() == e;
                  case LOWER -> t.value() <= e;
                });
  }

  /** Returns the values of all trees that {@link #isExpansion} accepts, ascending. */
  static List<Integer> expansionValues(Node u, int d) {
    return prunings(u).stream()
        .filter(pruned -> isExpansion(pruned, u, d))
        .map(Paper::negamax)
        .distinct()
        .sorted()
        .toList();
  }

  static long countPrunings(Node u) {
    return u.children().isEmpty()
        ? 1
        : 1
            + u.children().stream()
                .mapToLong(Paper::countPrunings)
                .reduce(1, (a, b) -> Math.min(a * b, 1_000_000));
  }

  /** Returns every tree that is left when some nodes lose all their children. */
  private static Set<Node> prunings(Node u) {
    List<List<Node>> choices = List.of(List.of());
    for (Node child : u.children()) {
      Set<Node> ofChild = prunings(child);
      choices =
          choices.stream()
              .flatMap(
                  before ->
                      ofChild.stream()
                          .map(next -> Stream.concat(before.stream(), Stream.of(next)).toList()))
              .toList();
    }
    Set<Node> all = new HashSet<>(Set.of(new Node(u.eval(), u.color(), List.of())));
    choices.forEach(children -> all.add(new Node(u.eval(), u.color(), children)));
    return all;
  }
}
