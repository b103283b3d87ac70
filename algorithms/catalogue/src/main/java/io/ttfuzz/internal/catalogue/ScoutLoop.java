package io.ttfuzz.internal.catalogue;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.play.Machine;

/**
 * Principal variation search: moves after the first get a null window, and a full one if they pass.
 */
class ScoutLoop implements MoveLoop {
  @Override
  public final int search(Machine machine, int node, int alpha, int beta, int depth) {
    FlatGame game = machine.game();
    int value = -INFINITY;
    for (int move = 0; move < game.moveCount(node) && alpha < beta; move++) {
      int child = game.child(node, move);
      int score = -machine.search(child, move == 0 ? -beta : -alpha - 1, -alpha, depth - 1);
      // Searching again from the scout's score, not from alpha, would narrow as TTM does.
      if (move > 0 && alpha < score && score < beta && searchesAgain(depth)) {
        score = -machine.search(child, -beta, -alpha, depth - 1);
      }
      value = Math.max(value, score);
      alpha = Math.max(alpha, value);
    }
    return value;
  }

  boolean searchesAgain(int depth) {
    return true;
  }
}
