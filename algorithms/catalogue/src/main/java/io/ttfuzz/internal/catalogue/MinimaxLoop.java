package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.play.Machine;

/**
 * Move loops in minimax form: White maximizes and Black minimizes values that are all from White's
 * view. Calls and entries are for the side to move, so the view turns on the way in and out.
 */
enum MinimaxLoop implements MoveLoop {
  PLAIN_MINIMAX {
    @Override
    int minimax(Machine machine, int node, boolean white, int alpha, int beta, int depth) {
      int value = white ? -INFINITY : INFINITY;
      for (int move = 0; move < machine.game().moveCount(node); move++) {
        value = better(white, value, child(machine, node, move, -INFINITY, INFINITY, depth));
      }
      return value;
    }
  },

  FAIL_HARD_MINIMAX {
    @Override
    int minimax(Machine machine, int node, boolean white, int alpha, int beta, int depth) {
      for (int move = 0; move < machine.game().moveCount(node) && alpha < beta; move++) {
        int score = child(machine, node, move, alpha, beta, depth);
        alpha = white ? Math.max(alpha, score) : alpha;
        beta = white ? beta : Math.min(beta, score);
      }
      return white ? alpha : beta;
    }
  },

  FAIL_SOFT_MINIMAX {
    @Override
    int minimax(Machine machine, int node, boolean white, int alpha, int beta, int depth) {
      int value = white ? -INFINITY : INFINITY;
      for (int move = 0; move < machine.game().moveCount(node) && alpha < beta; move++) {
        value = better(white, value, child(machine, node, move, alpha, beta, depth));
        alpha = white ? Math.max(alpha, value) : alpha;
        beta = white ? beta : Math.min(beta, value);
      }
      return value;
    }
  },

  FISHBURN_MINIMAX {
    @Override
    int minimax(Machine machine, int node, boolean white, int alpha, int beta, int depth) {
      int value = white ? -INFINITY : INFINITY;
      for (int move = 0; move < machine.game().moveCount(node); move++) {
        int low = white ? Math.max(alpha, value) : alpha;
        int high = white ? beta : Math.min(beta, value);
        value = better(white, value, child(machine, node, move, low, high, depth));
        if (white ? value >= beta : value <= alpha) {
          break;
        }
      }
      return value;
    }
  };

  abstract int minimax(Machine machine, int node, boolean white, int alpha, int beta, int depth);

  @Override
  public int search(Machine machine, int node, int alpha, int beta, int depth) {
    return machine.game().colour(node) > 0
        ? minimax(machine, node, true, alpha, beta, depth)
        : -minimax(machine, node, false, -beta, -alpha, depth);
  }

  private static int better(boolean white, int value, int score) {
    return white ? Math.max(value, score) : Math.min(value, score);
  }

  private static int child(Machine machine, int node, int move, int alpha, int beta, int depth) {
    int child = machine.game().child(node, move);
    return machine.game().colour(child) > 0
        ? machine.search(child, alpha, beta, depth - 1)
        : -machine.search(child, -beta, -alpha, depth - 1);
  }
}
