package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import java.util.List;
import java.util.stream.IntStream;

/** Shortens paths. Turns must go on alternating, so a path loses two plies at a time. */
final class DropLevels implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    Game game = source.game();
    for (int each = 0;
        each < game.size() && game.size() <= PAIRWISE_LIMIT * PAIRWISE_LIMIT;
        each++) {
      int node = each;
      for (int move = 0; move < game.moveCount(node); move++) {
        int place = move;
        int child = game.child(node, move);
        for (int reply = 0; reply < Math.min(game.moveCount(child), PAIRWISE_LIMIT); reply++) {
          int grandchild = game.child(child, reply);
          offer(edits, draft -> draft.merge(node, grandchild));
          offer(edits, draft -> draft.splice(node, place, place + 1, draft.children[grandchild]));
        }
      }
    }
  }

  /** Depths that counted the two plies may have to shrink with them. */
  private static void offer(List<Edit> edits, Edit shortcut) {
    edits.add(shortcut);
    edits.add(
        draft -> {
          shortcut.apply(draft);
          draft.changeDepths(depth -> depth >= 2 ? depth - 2 : depth);
          IntStream.range(0, draft.steps.size()).forEach(index -> draft.shortenMates(index, 2));
        });
  }
}
