package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecheckGapTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      search depth 1 after 0 4 1 2    | true  | MOVE  | wrong-move            |
      search depth 1 after 0 4 1 2    | false | VALUE | wrong-value           |
      search depth 1 after 0 4 1 2    | false | MOVE  | wrong-move            | the search gave no move
      search depth 1 after 0 0        | true  | VALUE | wrong-value           | '0' is no legal move after 0
      key after 0 4 1;key after 1 4 0 | true  | KEY   | one-key-two-positions |
      key after 0 4 1;key after 1 4 0 | true  | KEY   | undo-changes-position | the adapter has no undo
      key after 0                     | true  | KEY   | two-keys-one-position | one position has no other to be compared with
      """)
  void aPassIsNoEvidenceIfTheRunCouldNotHaveShownTheFinding(
      String file, boolean givesMove, FailureKind kind, String cause, String gap) {
    PlantedGame game =
        new PlantedGame("noughts") {
          @Override
          public Result search(Toy toy, int depth) {
            return givesMove
                ? super.search(toy, depth)
                : Result.of(super.search(toy, depth).value());
          }
        };
    Outcome<?> outcome = Runs.run(Runs.adapter(game), file.replace(';', '\n'));
    assertThat(outcome.failures()).isEmpty();
    assertThat(outcome.gaps().apply(new Outcome.Earlier(kind, "game:" + cause, true, true)))
        .isEqualTo(Optional.ofNullable(gap));
  }
}
