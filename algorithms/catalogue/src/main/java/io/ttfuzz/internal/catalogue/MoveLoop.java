package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.play.Machine;

/** The second phase: the loop over a node's moves, in negamax form. */
@FunctionalInterface
interface MoveLoop {
  /** The paper's Algorithm 2, cut off at the depth: no pruning. */
  MoveLoop PLAIN =
      (machine, node, alpha, beta, depth) -> {
        FlatGame game = machine.game();
        int value = -INFINITY;
        for (int edge = game.firstEdge(node), end = game.endEdge(node); edge < end; edge++) {
          value =
              Math.max(value, -machine.search(game.target(edge), -INFINITY, INFINITY, depth - 1));
        }
        return value;
      };

  /** Knuth and Moore's: the value starts at alpha. */
  MoveLoop FAIL_HARD =
      (machine, node, alpha, beta, depth) -> {
        FlatGame game = machine.game();
        int value = alpha;
        for (int edge = game.firstEdge(node), end = game.endEdge(node);
            edge < end && value < beta;
            edge++) {
          value = Math.max(value, -machine.search(game.target(edge), -beta, -value, depth - 1));
        }
        return value;
      };

  /** TTW's: the value starts at minus infinity, and alpha follows it up. */
  MoveLoop FAIL_SOFT =
      (machine, node, alpha, beta, depth) -> {
        FlatGame game = machine.game();
        int value = -INFINITY;
        for (int edge = game.firstEdge(node), end = game.endEdge(node); edge < end; edge++) {
          value = Math.max(value, -machine.search(game.target(edge), -beta, -alpha, depth - 1));
          alpha = Math.max(alpha, value);
          if (alpha >= beta) {
            break;
          }
        }
        return value;
      };

  /** TTM's: Fishburn's fail-soft, which leaves alpha alone. */
  MoveLoop FISHBURN =
      (machine, node, alpha, beta, depth) -> {
        FlatGame game = machine.game();
        int value = -INFINITY;
        for (int edge = game.firstEdge(node), end = game.endEdge(node); edge < end; edge++) {
          int raised = Math.max(alpha, value);
          value = Math.max(value, -machine.search(game.target(edge), -beta, -raised, depth - 1));
          if (value >= beta) {
            break;
          }
        }
        return value;
      };

  int search(Machine machine, int node, int alpha, int beta, int depth);

  /** Returns the value of a node whose moves are not searched. */
  default int leaf(int score, int alpha, int beta) {
    return score;
  }
}
