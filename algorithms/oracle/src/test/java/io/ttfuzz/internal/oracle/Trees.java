package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Mates;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Expansions with mates and captures, enumerated one by one. A tree is valued as an engine would,
 * with mates counted from its root, so nothing here steps a value from ply to ply.
 */
final class Trees {
  record Tree(int node, boolean standsPat, List<Tree> children) {}

  private Trees() {}

  static List<Tree> expansions(Game game, int node, int depth) {
    List<Tree> all = new ArrayList<>();
    for (boolean standsPat : depth > 0 ? List.of(false) : List.of(false, true)) {
      List<List<Tree>> choices = List.of(List.of());
      for (int child : children(game, node, standsPat)) {
        List<Tree> below = expansions(game, child, depth - 1);
        choices =
            choices.stream()
                .flatMap(
                    before ->
                        below.stream()
                            .map(next -> Stream.concat(before.stream(), Stream.of(next)).toList()))
                .toList();
      }
      choices.forEach(children -> all.add(new Tree(node, standsPat, children)));
    }
    return all;
  }

  static long count(Game game, int node) {
    return Stream.of(false, true)
        .mapToLong(
            standsPat ->
                children(game, node, standsPat).stream()
                    .mapToLong(child -> count(game, child))
                    .reduce(1, (a, b) -> Math.min(a * b, 1_000_000)))
        .sum();
  }

  static Tree reference(Game game, int node, int depth) {
    boolean standsPat = depth <= 0 && game.moveCount(node) > 0;
    return new Tree(
        node,
        standsPat,
        children(game, node, standsPat).stream()
            .map(child -> reference(game, child, depth - 1))
            .toList());
  }

  static Tree of(Witness witness) {
    return new Tree(
        witness.node(),
        witness.standsPat(),
        witness.children().values().stream().map(Trees::of).toList());
  }

  static int value(Game game, Tree tree, int ply) {
    if (!tree.standsPat() && tree.children().isEmpty()) {
      return game.isMated(tree.node()) ? ply - Mates.MATE : game.score(tree.node());
    }
    return tree.children().stream()
        .mapToInt(child -> -value(game, child, ply + 1))
        .reduce(tree.standsPat() ? game.score(tree.node()) : -INFINITY, Math::max);
  }

  private static List<Integer> children(Game game, int node, boolean capturesOnly) {
    return IntStream.range(0, game.moveCount(node))
        .filter(move -> !capturesOnly || game.isCaptureMove(node, move))
        .mapToObj(move -> game.child(node, move))
        .toList();
  }
}
