package io.ttfuzz.internal.owngame.explore;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.owngame.explore.CallPlanner.Planned;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntBiFunction;

/**
 * Guesses where a call leaves a bound that is not the position's value, since only such a bound can
 * mislead. It plays fail-soft alpha-beta with the moves as listed, and then reversed. No verdict
 * rests on it.
 */
final class LooseBounds {
  private final ToIntBiFunction<GraphPosition, Integer> values;
  private final Map<Planned, List<Planned>> byCall = new HashMap<>();

  LooseBounds(ToIntBiFunction<GraphPosition, Integer> values) {
    this.values = values;
  }

  /** Returns the searches within a call that may end in such a bound. */
  List<Planned> within(Planned call) {
    return byCall.computeIfAbsent(call, this::rehearse);
  }

  private List<Planned> rehearse(Planned call) {
    Set<Planned> loose = new LinkedHashSet<>();
    search(call, -INFINITY, INFINITY, false, loose);
    search(call, -INFINITY, INFINITY, true, loose);
    return List.copyOf(loose);
  }

  private int search(Planned call, int alpha, int beta, boolean reversed, Set<Planned> loose) {
    int value = values.applyAsInt(call.position(), call.depth());
    if (call.depth() == 0 || call.position().isOver()) {
      return value;
    }
    List<GraphPosition> children = call.position().children();
    int best = -INFINITY;
    for (int place = 0; place < children.size() && best < beta; place++) {
      GraphPosition child = children.get(reversed ? children.size() - 1 - place : place);
      Planned next = new Planned(child, call.depth() - 1);
      int raised = Math.max(alpha, best);
      best =
          Math.max(
              best,
              child.view.whiteToMove() == call.position().view.whiteToMove()
                  ? search(next, raised, beta, reversed, loose)
                  : -search(next, -beta, -raised, reversed, loose));
    }
    if (best != value) {
      loose.add(call);
    }
    return best;
  }
}
