package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cases in which only one kind of bug can show. Whatever other kind could show there too would also
 * fail one of the controls, so those must all pass.
 */
record TestGames(int size, IntFunction<Case> cases, Test shows, List<Control> controls) {
  /** A question about a run, which may take further runs. */
  @FunctionalInterface
  interface Test {
    boolean holds(Run run) throws Trial.InconclusiveException;
  }

  /** Cases that must never fail. A seed may have none. */
  record Control(IntFunction<? extends @Nullable Case> cases, Test fails) {}

  /** One failure could be a rare bug of another kind, which the controls have missed by chance. */
  static final int FAILURES = 4;

  /**
   * A bug that fails a control as often as the games themselves is then missed once in 80 times.
   * Most fail it more often.
   */
  private static final int CONTROLS_PER_CASE = 2;

  private static final int LEAST_CONTROLS = 60;

  /**
   * Returns how many cases it took to fail often enough, or 0 if it never did, or a control failed.
   */
  int casesToShow(Trial trial) throws Trial.InconclusiveException {
    int tried = trial.casesUntil(FAILURES, size, cases, shows);
    if (tried == 0) {
      return 0;
    }
    for (Control control : controls) {
      if (trial.any(
          Math.max(LEAST_CONTROLS, CONTROLS_PER_CASE * tried), control.cases(), control.fails())) {
        return 0;
      }
    }
    return tried;
  }
}
