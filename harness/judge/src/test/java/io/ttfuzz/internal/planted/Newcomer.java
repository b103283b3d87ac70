package io.ttfuzz.internal.planted;

import io.ttfuzz.game.Game;
import io.ttfuzz.search.OwnTableSearch;

/** A minimax with a maximizing flag and no table, into which one mistake at a time is put. */
public record Newcomer(String mistake) implements OwnTableSearch {
  @Override
  public Searcher newGame(Game game) {
    return call -> {
      boolean white = game.colour(call.node()) > 0;
      if (mistake.equals("min-value-window")) {
        return Result.of(
            negamax(game, call.node(), Integer.MIN_VALUE, Integer.MAX_VALUE, call.depth()));
      }
      boolean flips = !white && !mistake.equals("unflipped-window");
      int value =
          minimax(
              game,
              call.node(),
              flips ? -call.beta() : call.alpha(),
              flips ? -call.alpha() : call.beta(),
              call.depth());
      return Result.of(white || mistake.equals("whites-view") ? value : -value);
    };
  }

  private int minimax(Game game, int node, int alpha, int beta, int depth) {
    boolean white = game.colour(node) > 0;
    if (game.moveCount(node) == 0 && mistake.equals("depth-in-score")) {
      return game.eval(node) + Integer.signum(game.eval(node)) * depth;
    }
    boolean futile =
        mistake.equals("futility") && depth == 1 && white && game.eval(node) + 5 <= alpha;
    if (depth == 0 || game.moveCount(node) == 0 || futile) {
      return game.eval(node);
    }
    int best = white ? -infinity() : infinity();
    for (int move = 0; move < game.moveCount(node) && alpha < beta; move++) {
      int value = minimax(game, game.child(node, move), alpha, beta, depth - 1);
      best = white ? Math.max(best, value) : Math.min(best, value);
      alpha = white ? Math.max(alpha, best) : alpha;
      beta = white ? beta : Math.min(beta, best);
    }
    return best;
  }

  private static int negamax(Game game, int node, int alpha, int beta, int depth) {
    int best = depth == 0 || game.moveCount(node) == 0 ? game.score(node) : Integer.MIN_VALUE;
    for (int move = 0; depth > 0 && move < game.moveCount(node); move++) {
      best = Math.max(best, -negamax(game, game.child(node, move), -beta, -alpha, depth - 1));
      alpha = Math.max(alpha, best);
      if (alpha >= beta) {
        break;
      }
    }
    return best;
  }
}
