package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.page.Wording;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceSentencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4k3/8/8/8/3pP3/8/8/4K3 b - e3 | 4k3/8/8/8/3pP3/8/8/4K3 b - - | differ only in the en passant square have the same key | random numbers for the en passant square
      4k3/8/8/8/8/8/8/4K2R w K - | 4k3/8/8/8/8/8/8/4K2R b - - | differ only in the side to move and castling rights | null moves too
      4k3/8/8/8/8/8/8/4K2R w - - | 4k3/8/8/8/8/8/7P/4K3 w - - | Their men differ on h1 and h2. | all that differs
      board xo. w | board xx. w | The second has 'x' at column 8. | all that differs
      """)
  void twoPositionsWithOneKeyAreToldApart(
      String first, String second, String difference, String advice) {
    Wording wording =
        wording(
            "ttf enter 0 1 0 1 0123456789abcdef %s\nttf leave 1\n"
                .repeat(2)
                .formatted(first, second));
    assertThat(wording.text()).contains(difference, first, second);
    assertThat(wording.advice()).contains(advice);
  }

  @Test
  void aLargeBoardIsDrawnInRowsAndReachedByWhatChanged() {
    String empty = String.join("/", Collections.nCopies(15, "- ".repeat(15).strip()));
    String one = empty.substring(0, 224) + "X" + empty.substring(225);
    String two = one.substring(0, 226) + "O" + one.substring(227);
    assertThat(
            wording(
                    "ttf clear\nttf enter 0 3 0 1 - %s\nttf enter 1 2 0 1 - %s\nttf enter 2 1 0 1 - %s\nttf hit 1\nttf leave 1\n"
                        .formatted(empty, one, two))
                .drawing()
                .lines())
        .hasSize(16)
        .contains(
            "- - - - - - - X O - - - - - -",
            "reached from the outermost node by 'X' at column 225 > 'O' at column 227");
  }

  private static Wording wording(String trace) {
    RecordedEngine engine = RecordedEngine.of(lines -> trace.lines().forEach(lines));
    return engine.explain(engine.judge().failures().get(0)).wording();
  }
}
