package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cases in which only one kind of bug can show. Whatever other kind could show there too would also
 * fail one of the controls, so those must all pass.
 */
record World(int size, IntFunction<Case> cases, Test shows, List<Control> controls) {
  /** A question about a run, which may take further runs. */
  @FunctionalInterface
  interface Test {
    boolean holds(Run run) throws Trial.InconclusiveException;
  }

  /** Cases that must never fail. A seed may have none. */
  record Control(IntFunction<? extends @Nullable Case> cases, Test fails) {}

  /** How often the search failed, in so many of the first cases. */
  record Count(int failures, int cases) {}

  /** One failure could be a rare bug of another kind, which the controls have missed by chance. */
  private static final int FAILURES = 4;

  /**
   * A bug that fails a control as often as the world is then missed once in 80 times. Most fail it
   * more often.
   */
  private static final int CONTROLS_PER_CASE = 2;

  private static final int LEAST_CONTROLS = 60;

  /** Returns the failures if there are enough, and none in the controls. */
  Optional<Count> tryOn(Trial trial) throws Trial.InconclusiveException {
    int tried = trial.casesUntil(FAILURES, size, cases, shows);
    if (tried == 0) {
      return Optional.empty();
    }
    for (Control control : controls) {
      if (trial.any(
          Math.max(LEAST_CONTROLS, CONTROLS_PER_CASE * tried), control.cases(), control.fails())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Count(FAILURES, tried));
  }
}
