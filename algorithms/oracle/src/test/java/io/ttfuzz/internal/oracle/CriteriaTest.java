package io.ttfuzz.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaTest {
  private static final String GAME = "a 0 W b\nb 0 B c\nc 0 W m\nm 0 B\n@mate m\n";

  @ParameterizedTest
  @CsvSource({"M3, M1, -1", "7, M1, 0", "M3, 7, 2"})
  void theFirstInjectionWithoutAWitnessIsFound(String ofA, String ofC, int step) {
    Case source =
        CaseFile.parse(
            GAME
                + "@store a value="
                + ofA
                + " depth=4 flag=exact\n@clear\n@store c value="
                + ofC
                + " depth=2 flag=exact\n@search a");
    assertThat(Oracle.of(source.game()).firstInvalidInjection(source.steps())).isEqualTo(step);
  }

  @Test
  void onlyThePromiseMatesLeavesValuesUnjudged() {
    Oracle oracle = Oracle.of(CaseFile.parse(GAME).game());
    assertThat(oracle.under(Promise.WITNESS).covers(7, Flag.EXACT)).isTrue();
    Criterion mates = oracle.under(Promise.MATES);
    assertThat(mates.covers(Mates.FLOOR - 1, Flag.EXACT)).isFalse();
    assertThat(mates.covers(Mates.FLOOR, Flag.EXACT)).isTrue();
    assertThat(mates.covers(1 - Mates.FLOOR, Flag.EXACT)).isFalse();
    assertThat(mates.covers(-Mates.FLOOR, Flag.EXACT)).isTrue();
  }

  @Test
  void onlyThePromiseReferenceForbidsDeeperResults() {
    assertThat(Verdict.tolerated(Promise.REFERENCE)).isEqualTo(Verdict.AGREES);
    assertThat(Verdict.tolerated(Promise.BRACKET)).isEqualTo(Verdict.WITNESSED);
  }

  @Test
  void aMateIsNearerFromFurtherDown() {
    Game game = CaseFile.parse(GAME).game();
    assertThat(Ply.nearer(game, Mates.MATE - 5, 2)).isEqualTo(Mates.MATE - 3);
    assertThat(Ply.nearer(game, 4 - Mates.MATE, 2)).isEqualTo(2 - Mates.MATE);
    assertThat(Ply.nearer(game, 7, 2)).isEqualTo(7);
  }

  @Test
  void pastTheDepthACaptureCanMateThoughAQuietMoveMatesSooner() {
    String game = "a 0 W m b\nb 0 B c\nc 0 W m\nm 0 B\n@mate m\n@capture a b\n";
    assertThat(Oracle.of(CaseFile.parse(game).game()).expansions().values(0, 0))
        .containsExactly(0, Mates.MATE - 3, Mates.MATE - 1);
  }
}
