package io.ttfuzz.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SparkSchedulerTest {
  @Test
  void aWaveCountsForTheTimeThatItTook() {
    assertThat(SparkScheduler.parallelism(200, 100)).isEqualTo(2);
    assertThat(SparkScheduler.parallelism(1, 100)).isEqualTo(1);
  }
}
