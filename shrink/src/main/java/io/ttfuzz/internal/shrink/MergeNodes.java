package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import java.util.List;

/** Lets one node stand in for another, everywhere or at the end of one move. */
final class MergeNodes implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    Game game = source.game();
    if (game.size() > PAIRWISE_LIMIT) {
      return;
    }
    for (int each = game.size() - 1; each >= 0; each--) {
      int kept = each;
      for (int other = 0; other < game.size(); other++) {
        int node = other;
        if (game.colour(node) != game.colour(kept)) {
          for (int move = 0; move < game.moveCount(node); move++) {
            int place = move;
            edits.add(
                draft ->
                    draft.children[node][place] =
                        Draft.redirected(draft.children[node][place], kept));
          }
        } else if (node != kept) {
          edits.add(draft -> draft.merge(node, kept));
        }
      }
    }
  }
}
