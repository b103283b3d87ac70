package io.ttfuzz.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Mates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  private static final Game GAME = CaseFile.parse("a 0\n@mate a").game();

  @ParameterizedTest
  @CsvSource({
    "32001, 32000, 31997, M3",
    "32001, 32000, -32000, -M0",
    "32001, 32000, 32001, inf",
    "32001, 32000, 31500, M500",
    "32001, 32000, 31499, 31499",
    "32100, 32000, -32002, -M0-2",
    "30000, 30000, -30000, -M0",
    "1000, 1000, 700, 700",
    "166, 166, 101, 101",
    "166, 166, 102, M64",
    "2147483647, 2000000000, 1999999999, M1",
    "2147483647, 2000000000, -2147483647, -inf"
  })
  void numbersGoThereAndBack(int infinity, int mate, int own, String text) {
    Scale scale = new Scale(infinity, mate, 0);
    assertThat(Mates.text(GAME, scale.toCase(own))).isEqualTo(text);
    assertThat(scale.toOwn(scale.toCase(own))).isEqualTo(own);
  }

  @Test
  void aMateTooLongForTheSearchStaysWithinItsInfinity() {
    Scale scale = new Scale(166, 166, 0);
    assertThat(scale.toOwn(Mates.FLOOR)).isBetween(-166, 166);
    assertThat(scale.toOwn(-Mates.FLOOR)).isBetween(-166, 166);
  }

  @Test
  void aHugeValueThatIsNoMateDoesNotBecomeOne() {
    assertThat(
            Mates.isMateValue(
                GAME, new Scale(Integer.MAX_VALUE, 2_000_000_000, 0).toCase(Mates.MATE)))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1000 | 0    | 0  | a 1000                       | not inside the search's infinity
      1000 | 0    | 50 | a -51                        | beyond the search's largest of 50
      1000 | 1000 | 0  | a 775                        | eval 775 would pass for a mate
      1000 | 1000 | 0  | a 0;@search a beta=900       | window end 900 would pass for a mate
      1000 | 1000 | 0  | a 0;@search a beta=M226      | mate in 226 plies would pass for an eval
      """)
  void numbersThatASearchCannotHoldAreRefused(
      int infinity, int mate, int evals, String lines, String cause) {
    Traits traits = Traits.ofUser(Features.NONE, new Scale(infinity, mate, evals));
    FlatCase source = new FlatCase().load(CaseFile.parse(lines.replace(';', '\n')));
    assertThatThrownBy(() -> traits.requireInRange(source))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(cause);
  }
}
