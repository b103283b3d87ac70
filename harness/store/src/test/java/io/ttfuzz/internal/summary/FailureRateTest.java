package io.ttfuzz.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureRateTest {
  /** With many trials the bound is Poisson's, whose 95% limits are tabulated. */
  @ParameterizedTest
  @CsvSource({
    "0,1,0.95",
    "1,2,0.97468",
    "5,5,1",
    "0,0,1",
    "0,1000000,2.9957e-6",
    "1,1000000000,4.7439e-9",
    "10,50000000000,3.3924e-10",
    "100000000,50000000000,0.0020003"
  })
  void holdsAtBothEndsAndForLongRuns(long failures, long cases, double bound) {
    assertThat(FailureRate.upperBound(failures, cases)).isCloseTo(bound, withinPercentage(0.01));
  }
}
