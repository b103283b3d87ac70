package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.List;

/** Drops runs of steps, long ones first. */
final class DropSteps implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    int count = source.steps().size();
    for (int length = count / 2; length > 0; length /= 2) {
      for (int end = count; end >= length; end -= length) {
        int from = end - length;
        int to = end;
        edits.add(draft -> draft.steps.subList(from, to).clear());
      }
    }
  }
}
