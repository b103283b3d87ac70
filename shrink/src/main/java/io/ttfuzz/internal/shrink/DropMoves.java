package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.List;

/** Drops moves: all of a node's, in exchange for a value that they gave it, or one at a time. */
final class DropMoves implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    Game game = source.game();
    Expansions expansions = Oracle.of(game).expansions();
    for (int each = 0; each < game.size(); each++) {
      int node = each;
      int moves = game.moveCount(node);
      if (moves == 0) {
        continue;
      }
      edits.add(draft -> draft.makeLeaf(node, game.eval(node)));
      for (int depth : new int[] {1, Limits.PLIES}) {
        edits.add(draft -> makeLeaf(draft, node, expansions.reference(node, depth)));
      }
      for (int move = moves - 1; move >= 0 && moves > 1; move--) {
        int dropped = move;
        edits.add(draft -> draft.splice(node, dropped, dropped + 1));
      }
    }
  }

  /** A loss becomes a mate. No leaf is a win, so a win keeps its eval. */
  private static void makeLeaf(Draft draft, int node, int value) {
    boolean plain = Values.isPlain(draft.original, value);
    draft.makeLeaf(node, plain ? draft.colours[node] * value : draft.evals[node]);
    draft.mates.set(node, !plain && value < 0);
  }
}
