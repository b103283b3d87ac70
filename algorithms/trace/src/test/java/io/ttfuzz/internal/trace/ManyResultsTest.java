package io.ttfuzz.internal.trace;

import static io.ttfuzz.internal.trace.Traces.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.trace.table.PerfectTable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One position with very many results is judged as one with few, and no question reads them all.
 */
class ManyResultsTest {
  private static final String FILLER = times(300, "enter 1 1 # 9999 - a; leave #;");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      backed | enter 1 5 0 1 - a; leave 3; enter 1 5 0 1 - a; leave 9; enter 1 5 0 1 - a; leave 4 | enter 1 5 0 1 - a; hit 6
      backed | enter 1 5 20 21 - a; leave 9; enter 1 5 20 21 - a; leave 3; enter 1 5 20 21 - a; leave 8 | enter 1 5 20 21 - a; hit 6
      wrong-depth | enter 1 4 0 1 - a; leave 3; enter 1 4 0 1 - a; leave 5; enter 1 4 0 1 - a; leave 9 | enter 1 5 0 1 - a; hit 5
      wrong-depth | enter 1 4 0 0.1 - a; leave 0.2; enter 1 4 0 0.1 - a; leave 0.30000001; enter 1 4 0 0.1 - a; leave 9 | enter 1 5 0 0.1 - a; hit 0.3
      backed | mate 30000; enter 3 5 0 1 - a; leave 29980; enter 3 5 0 1 - a; leave 29984; enter 3 5 0 1 - a; leave 29990; enter 3 5 0 1 - a; leave 29986; enter 3 5 0 1 - a; leave 29994; enter 3 5 0 1 - a; leave 29995 | enter 1 5 0 1 - a; hit 29992
      """)
  void anOldResultStillCounts(String verdict, String results, String hit) {
    String query = "enter 1 1 0 9999 - a; hit 0.5; leave 1;";
    assertThat(verdict(results + ";" + hit + "; leave 1")).isEqualTo(verdict);
    assertThat(verdict(results + ";" + FILLER + hit + "; leave 1")).isEqualTo(verdict);
    // A result that comes once the index has been made is found too.
    assertThat(
            Traces.judge("clear;" + FILLER + query + results + ";" + FILLER + hit + "; leave 1")
                .count(Judgement.BACKED))
        .isEqualTo(verdict.equals("backed") ? 1 : 0);
  }

  @Test
  void theIndexIsEmptiedWithTheTable() {
    String hit = "enter 1 5 0 1 - a; hit 6; leave 6;";
    assertThat(
            Traces.judge("enter 1 5 0 1 - a; leave 9;" + FILLER + hit + "clear;" + FILLER + hit)
                .counts)
        .containsEntry(Judgement.BACKED, 1L)
        .containsEntry(Judgement.UNBACKED, 1L);
  }

  @Test
  void aQuestionReadsAsFewResultsAmongThousandsAsAmongHundreds() {
    assertThat(resultsRead(times(8000, "enter 1 1 0 1 - a; leave #;")))
        .isEqualTo(resultsRead(times(200, "enter 1 1 0 1 - a; leave #;")))
        .isLessThan(80);
    assertThat(resultsRead(times(64, "enter 1 1 0 1 - a; leave #;"))).isEqualTo(64);
  }

  @Test
  void aResultThatComesAgainTakesNoMoreRoom() {
    assertThat(resultsRead(times(17, "enter 1 1 0 1 - a; leave #;").repeat(3))).isEqualTo(17);
    assertThat(resultsRead(times(18, "enter 1 1 0 1 - a; leave #;").repeat(3))).isEqualTo(54);
  }

  @Test
  void theIndexCountsAgainstTheMemory() {
    String hit = "enter 1 5 0 1 - a; hit 6; leave 6;";
    String lines =
        "enter 1 5 0 1 - a; leave 9;" + FILLER + hit + times(8000, "enter 1 1 0 1 - a; leave #;");
    assertThat(Traces.verdict(Traces.judgeText(Traces.of(lines), 1 << 20)))
        .isEqualTo("asks memory");
    assertThat(Traces.verdict(Traces.judgeText(Traces.of(lines.replace(hit, "")), 1 << 20)))
        .isEqualTo("unjudged");
  }

  private static int resultsRead(String lines) {
    List<PerfectTable> tables = new ArrayList<>();
    Traces.read(
        Traces.of(lines),
        new Checker(
            Notation.PLAIN,
            1 << 26,
            false,
            List.of(
                context -> {
                  tables.add(context.table());
                  return (judgement, recording, reruns) -> {};
                })));
    return tables.get(0).resultsFor(0, 1100, 1).size();
  }

  private static String verdict(String lines) {
    return Traces.verdict(Traces.judge("clear; enter 0 0 0 1 - n; now 0 0 1; leave 1;" + lines));
  }
}
