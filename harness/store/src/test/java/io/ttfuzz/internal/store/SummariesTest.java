package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.summary.SearchSummary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummariesTest {
  @Test
  void aTableThatNeverCutsOffEarnsAWarning() {
    assertThat(warnings(0)).singleElement().asString().contains("never cut off");
    assertThat(warnings(1)).isEmpty();
  }

  @Test
  void theBoundCountsJudgedCasesAlone() {
    Tally tally = new Tally();
    tally.unjudgedCases = 990;
    SearchSummary search = Summaries.of("engine", Promise.WITNESS, 1000, tally, 0);
    assertThat(search.failureRateBound()).isCloseTo(0.259, within(0.001));
    assertThat(search.remarks()).containsExactly("10 of 1,000 cases judged");
    assertThat(Summaries.notJudged(List.of(search), any -> Coverage.Level.ENOUGH)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MATES, 200, 0, true",
    "MATES, 199, 0, false",
    "MATES, 200, 1, false",
    "WITNESS, 200, 0, false"
  })
  void manyCasesWithoutAMateSayNothingOfThatPromise(
      Promise promise, long cases, long mates, boolean isUnjudged) {
    Tally tally = new Tally();
    tally.callVerdicts[Verdict.AGREES.ordinal()] = mates;
    assertThat(
            Summaries.notJudged(
                    List.of(Summaries.of("engine", promise, cases, tally, 0)),
                    any -> Coverage.Level.ENOUGH)
                .containsKey("engine"))
        .isEqualTo(isUnjudged);
  }

  private static List<String> warnings(long cutoffs) {
    Tally tally = new Tally();
    tally.callVerdicts[Verdict.AGREES.ordinal()] = 1000;
    tally.add("table.probes", 5000);
    tally.add("table.cutoffs", cutoffs);
    List<SearchSummary> searches = List.of(Summaries.of("ttw", Promise.WITNESS, 1000, tally, 0));
    return Summaries.of(
            "1",
            1000,
            1,
            Set.of(),
            new Summaries.Parts(searches, searches, List.of(), Map.of(), Map.of(), List.of()))
        .warnings();
  }
}
