package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.Collections;
import java.util.List;

/** Picks one of several equivalent arrangements, so that one bug gives few distinct findings. */
final class Reorder implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    edits.add(Reorder::swapSides);
    for (int each = 1; each < source.steps().size(); each++) {
      int index = each;
      edits.add(draft -> Collections.swap(draft.steps, index - 1, index));
    }
    for (int each = 0; each < source.game().size(); each++) {
      int node = each;
      for (int later = 1; later < source.game().moveCount(node); later++) {
        int move = later;
        edits.add(
            draft ->
                draft.splice(
                    node,
                    move - 1,
                    move + 1,
                    draft.children[node][move],
                    draft.children[node][move - 1]));
      }
    }
  }

  /** Keeps every score, so a negamax search notices nothing. */
  private static void swapSides(Draft draft) {
    for (int node = 0; node < draft.size(); node++) {
      draft.colours[node] = -draft.colours[node];
      draft.evals[node] = -draft.evals[node];
    }
  }
}
