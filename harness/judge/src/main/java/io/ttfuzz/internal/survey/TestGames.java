package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cases in which only one kind of bug can show. Whatever other kind could show there too would also
 * fail one of the controls, so those must all pass.
 */
record TestGames(int size, IntFunction<Case> cases, Predicate<Run> shows, List<Control> controls) {
  /** Cases that must never fail. A seed may have none. */
  record Control(IntFunction<? extends @Nullable Case> cases, Predicate<Run> fails) {}

  /** One failure could be a rare bug of another kind, which the controls have missed by chance. */
  static final int FAILURES = 4;

  /**
   * A bug that fails a control as often as the games themselves is then missed once in 80 times.
   * Most fail it more often.
   */
  private static final int CONTROLS_PER_CASE = 2;

  private static final int LEAST_CONTROLS = 60;

  TestGames(int size, IntFunction<Case> cases, Predicate<Run> shows, Control... controls) {
    this(size, cases, shows, List.of(controls));
  }

  /**
   * Returns how many cases it took to fail often enough, or 0 if it never did, or a control failed.
   */
  int casesToShow(Trial trial) {
    int tried = trial.casesUntil(FAILURES, size, cases, shows);
    int seeds = Math.max(LEAST_CONTROLS, CONTROLS_PER_CASE * tried);
    return tried > 0
            && controls.stream().noneMatch(each -> trial.any(seeds, each.cases, each.fails))
        ? tried
        : 0;
  }
}
