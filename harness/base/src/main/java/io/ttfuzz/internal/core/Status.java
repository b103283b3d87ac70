package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import java.util.List;

/**
 * How a file, a search or a run stands with its promise. Of several, the last in this order counts.
 */
public enum Status {
  PASSED,
  NOT_JUDGED,
  FAILED;

  /** Judges the failures of a case in which something was judged. */
  public static Status of(List<? extends Failure> failures, Promise promise) {
    return failures.stream().allMatch(failure -> failure.signature().isExpectedUnder(promise))
        ? PASSED
        : FAILED;
  }
}
