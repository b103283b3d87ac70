package io.ttfuzz.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplitMix64Test {
  @Test
  void givesTheStreamOfTheJdksSplitMix() {
    SplitMix64 ours = new SplitMix64(42);
    SplittableRandom jdk = new SplittableRandom(42);
    for (int index = 0; index < 100; index++) {
      assertThat(ours.next()).isEqualTo(jdk.nextLong()).isEqualTo(SplitMix64.output(42, index));
    }
  }

  @Test
  void keepsItsGoldenValues() {
    SplitMix64 random = new SplitMix64(0);
    assertThat(random.next()).isEqualTo(0xe220a8397b1dcdafL);
    assertThat(random.below(1000)).isEqualTo(431);
  }
}
