package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.summary.SearchSummary;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SummariesTest {
  @Test
  void aTableThatNeverCutsOffEarnsAWarning() {
    assertThat(warnings(0)).singleElement().asString().contains("never cut off");
    assertThat(warnings(1)).isEmpty();
  }

  private static List<String> warnings(long cutoffs) {
    Tally tally = new Tally();
    tally.callVerdicts[Verdict.AGREES.ordinal()] = 1000;
    tally.probes = 5000;
    tally.cutoffs = cutoffs;
    List<SearchSummary> searches = List.of(Summaries.of("ttw", Promise.WITNESS, 1000, tally));
    return Summaries.of("1", 1000, 1, searches, List.of(), Set.of(), List.of()).warnings();
  }
}
