package io.ttfuzz.internal.core;

import java.util.Optional;

/**
 * The one rule for which case a failure is reported with, and for calling it flaky.
 *
 * @param <C> a case
 * @param <R> what a run that shows the failure gives
 */
public interface Confirmation<C, R> {
  /**
   * A failure that comes half of the time then passes for a steady one in few findings of a
   * hundred.
   */
  int RUNS = 4;

  /**
   * Runs a case, and returns nothing unless it fails as it did.
   *
   * @param isFirst whether it is the first of the runs, which must have a new process
   */
  Optional<R> failsAgain(C source, boolean isFirst);

  /**
   * Returns a smaller case that seems to fail, or the same.
   *
   * @param withRestarts whether each trial must have a new process
   */
  C shrink(C source, boolean withRestarts);

  /**
   * Returns a run of the smallest case that fails every time, or nothing if the failure is flaky.
   */
  default Optional<R> confirm(C original, Signature signature) {
    // Each run of a hang takes the whole timeout.
    int runs = signature.kind() == FailureKind.TIMEOUT ? 1 : RUNS;
    // The search may keep something from case to case, which misleads the quick trials.
    return failsEveryTime(shrink(original, false), runs)
        .or(
            () ->
                failsEveryTime(original, runs)
                    .flatMap(run -> failsEveryTime(shrink(original, true), runs)));
  }

  private Optional<R> failsEveryTime(C source, int runs) {
    Optional<R> last = failsAgain(source, true);
    for (int run = 1; run < runs && last.isPresent(); run++) {
      last = failsAgain(source, false);
    }
    return last;
  }
}
