package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Lowers the depths of calls and entries, together and one by one. */
final class LowerDepths implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    List<IntUnaryOperator> changes =
        List.of(depth -> depth / 2, depth -> depth - 2, depth -> depth - 1);
    for (IntUnaryOperator change : changes) {
      edits.add(draft -> draft.changeDepths(change));
      for (int index = 0; index < source.steps().size(); index++) {
        int step = index;
        edits.add(draft -> draft.changeDepth(step, change));
      }
    }
  }
}
