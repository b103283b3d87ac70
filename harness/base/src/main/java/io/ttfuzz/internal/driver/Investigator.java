package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import java.time.Duration;
import java.util.Optional;

/** Repeats, shrinks and explains the failures of one judge, on the search of its {@link Tester}. */
public interface Investigator<F extends Failure> {
  /** Runs a failure's case, and returns nothing unless it fails in the same way. */
  Optional<F> rerun(F failure);

  /** Returns how many candidates a failure is worth. Dear ones count for more in {@link Trials}. */
  int mostTrials(F failure);

  /**
   * Returns after how long the clock ends the work on a failure, whatever is left of its trials.
   */
  default Duration mostTime(F failure) {
    return Budget.TIME;
  }

  /** Proposes smaller cases, and returns the failure of the smallest that the trials took. */
  F shrink(F failure, Trials<F> trials);

  /** Names and words a failure. What the budget leaves no time to show stays unsaid. */
  Finding explain(F failure, Repeat repeat, Budget budget);

  /** Returns a failure's cause if a few runs of its case as it is can name the bug. */
  default Optional<String> namedCause(F failure, Budget budget) {
    return Optional.empty();
  }
}
