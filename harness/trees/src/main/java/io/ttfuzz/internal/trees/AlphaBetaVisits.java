package io.ttfuzz.internal.trees;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Ply;

/**
 * Counts the node visits that plain alpha-beta needs for a case, to compare the searches with.
 * Running the catalogue's alpha-beta here would add a third kind of each phase to the fuzzing loop,
 * past what the JIT compiler inlines; a test holds the two to the same count.
 */
final class AlphaBetaVisits {
  private final FlatGame game;
  private long visits;

  private AlphaBetaVisits(FlatGame game) {
    this.game = game;
  }

  static long visits(FlatCase source) {
    AlphaBetaVisits counter = new AlphaBetaVisits(source.game());
    for (int index = 0; index < source.stepCount(); index++) {
      if (source.step(index) instanceof Step.Call call) {
        counter.search(call.node(), call.alpha(), call.beta(), call.depth());
      }
    }
    return counter.visits;
  }

  private int search(int node, int alpha, int beta, int depth) {
    visits++;
    if (game.moveCount(node) == 0) {
      return game.isMated(node) ? -Mates.MATE : game.score(node);
    }
    int best = depth > 0 ? alpha : Math.max(alpha, game.score(node));
    for (int edge = game.firstEdge(node); edge < game.endEdge(node) && best < beta; edge++) {
      if (depth > 0 || game.isCapture(edge)) {
        best =
            Math.max(
                best,
                Ply.up(
                    game,
                    search(
                        game.target(edge), Ply.down(game, beta), Ply.down(game, best), depth - 1)));
      }
    }
    return best;
  }
}
