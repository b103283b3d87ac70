package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Opens windows, and brings clocks and table changes forward or does away with them. */
final class SimplifySteps implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    for (int each = 0; each < source.steps().size(); each++) {
      int index = each;
      for (Step simpler : simpler(source.steps().get(index))) {
        edits.add(draft -> draft.steps.set(index, simpler));
      }
    }
  }

  private static List<Step> simpler(Step step) {
    List<Step> steps = new ArrayList<>();
    if (step instanceof Step.Call call) {
      steps.add(Steps.withWindow(call, -INFINITY, INFINITY));
      steps.add(Steps.withWindow(call, -INFINITY, call.beta()));
      steps.add(Steps.withWindow(call, call.alpha(), INFINITY));
      below(call.stop()).forEach(stop -> steps.add(Steps.withStop(call, stop)));
    } else if (step instanceof Step.Store store) {
      below(store.at()).forEach(at -> steps.add(new Step.Store(store.node(), store.entry(), at)));
    } else if (step instanceof Step.Evict evict) {
      below(evict.at()).forEach(at -> steps.add(new Step.Evict(evict.node(), at)));
    } else if (step instanceof Step.Resize resize) {
      steps.add(new Step.Resize(resize.capacity(), Step.Replacement.OLDEST));
      below(resize.capacity())
          .filter(capacity -> capacity > 0)
          .forEach(capacity -> steps.add(new Step.Resize(capacity, resize.replace())));
    }
    return steps;
  }

  private static IntStream below(int number) {
    return IntStream.of(0, 1, number / 2, number - 1).filter(n -> n >= 0 && n < number).distinct();
  }
}
