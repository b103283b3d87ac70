package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.play.Machine;

/** TTW's loop, which also reports the best move. */
class BestMoveLoop implements MoveLoop {
  @Override
  public final int search(Machine machine, int node, int alpha, int beta, int depth) {
    FlatGame game = machine.game();
    int value = -INFINITY;
    for (int move = 0; move < game.moveCount(node) && alpha < beta && !machine.stopped(); move++) {
      int score = -machine.search(game.child(node, move), -beta, -alpha, depth - 1);
      if (replaces(score, value)) {
        value = score;
        machine.bestMove(node, move);
      }
      alpha = Math.max(alpha, value);
    }
    return value;
  }

  boolean replaces(int score, int best) {
    return score > best;
  }
}
