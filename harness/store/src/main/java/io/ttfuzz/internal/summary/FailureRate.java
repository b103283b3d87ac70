package io.ttfuzz.internal.summary;

import org.apache.commons.math3.distribution.BetaDistribution;

/** The one-sided 95% Clopper-Pearson bound on the rate of failing cases. */
final class FailureRate {
  private static final double CONFIDENCE = 0.95;

  private FailureRate() {}

  /** Goes to the beta distribution itself, since the library's interval fails at both ends. */
  static double upperBound(long failures, long cases) {
    if (failures >= cases) {
      return 1;
    } else if (failures == 0) {
      return -Math.expm1(Math.log(1 - CONFIDENCE) / (double) cases);
    }
    // The solver's default accuracy is absolute, and coarser than the rates of a long run.
    double accuracy = 1e-6 / (double) cases;
    return new BetaDistribution(null, failures + 1.0, (double) (cases - failures), accuracy)
        .inverseCumulativeProbability(CONFIDENCE);
  }
}
