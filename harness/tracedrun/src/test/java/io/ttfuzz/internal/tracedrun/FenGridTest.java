package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.tracedrun.chess.FenGrid;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FenGridTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2k/3/K1R w - - 0 1 | . . k;. . .;K . R
      2k/q~2/K2[Pp] w - - 0 1 | .  .  k;q~ .  .;K  .  .
      2k/+P2/K2 b 2P 1 | .  .  k;+P .  .;K  .  .
      10k/11/K9* w - - | . . . . . . . . . . k;. . . . . . . . . . .;K . . . . . . . . . *
      2k/4/K2 w - - 0 1 |
      2k/3/K2 |
      x../.../..o b |
      """)
  void aBoardOfAnySizeIsDrawn(String position, String ranks) {
    assertThat(FenGrid.of(position))
        .isEqualTo(Optional.ofNullable(ranks).map(all -> all.replace(';', '\n')));
  }

  @Test
  void menInHandAreNoRank() {
    assertThat(FenGrid.of("k7/8/8/8/8/8/8/K7/Pp w - - 0 1").orElseThrow()).hasLineCount(8);
  }
}
