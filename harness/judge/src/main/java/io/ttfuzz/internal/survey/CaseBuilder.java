package io.ttfuzz.internal.survey;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** A small case in the making, whose games consist mostly of chains of forced moves. */
final class CaseBuilder {
  private final FlatGame game = new FlatGame(0, 0);
  private final List<Step> steps = new ArrayList<>();

  /** Adds a node with moves to nodes that are there already. */
  int node(int colour, int eval, boolean captures, int... children) {
    game.addNode(colour, eval);
    Arrays.stream(children).forEach(child -> game.addMove(child, captures));
    return game.size() - 1;
  }

  /** Adds a copy of all below a node in which no two paths meet, without its captures and mates. */
  int copyAsTree(int node) {
    return node(
        colour(node),
        eval(node),
        false,
        IntStream.range(0, game.moveCount(node))
            .map(move -> copyAsTree(game.child(node, move)))
            .toArray());
  }

  boolean hasCaptures() {
    return game.captureCount() > 0;
  }

  /**
   * Adds a chain, and returns its first node. The others follow in order. Evals are White's view.
   */
  int chain(int colour, int nodes, IntSupplier evals) {
    int first = game.size();
    for (int ply = 0; ply < nodes; ply++) {
      game.addNode(ply % 2 == 0 ? colour : -colour, evals.getAsInt());
      if (ply + 1 < nodes) {
        game.addMove(first + ply + 1);
      }
    }
    return first;
  }

  /** Adds a chain that ends in mate after so many plies. */
  int chainToMate(int colour, int plies, int eval) {
    int first = chain(colour, plies + 1, () -> eval);
    game.markMate(first + plies);
    return first;
  }

  int eval(int node) {
    return game.eval(node);
  }

  int colour(int node) {
    return game.colour(node);
  }

  void add(Step step) {
    steps.add(step);
  }

  void call(int node, int depth, int stop) {
    steps.add(new Step.Call(node, -INFINITY, INFINITY, depth, stop));
  }

  Case toCase() {
    return new Case(game.freeze(), steps);
  }
}
