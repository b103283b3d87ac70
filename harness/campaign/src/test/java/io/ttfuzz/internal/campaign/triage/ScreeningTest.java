package io.ttfuzz.internal.campaign.triage;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.summary.FindingRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
  @TempDir Path temp;
  private final ShortRun run = new ShortRun();

  @ParameterizedTest
  @CsvSource({
    "6, 7, BRACKETED, apple2, MAY_BE_SMALLER, true",
    "6, 8, BRACKETED, apple2, MAY_BE_SMALLER, false",
    "3, 3, BRACKETED, apple2, MAY_BE_SMALLER, false",
    "3, 2, BRACKETED, apple2, MAY_BE_SMALLER, true",
    "6, 6, BRACKETED, apple2, SMALLER, false",
    "6, 5, BRACKETED, apple2, SMALLER, true",
    "6, 5, BRACKETED, apple2, GRAVER, false",
    "6, 9, UNSOUND, apple2, GRAVER, true",
    "6, 9, BRACKETED, bean, GRAVER, true"
  })
  void aFurtherFailureIsShrunkIfItClearsTheBar(
      int known, int rough, Verdict verdict, String word, Screening.Bar bar, boolean isShrunk) {
    Triage triage = run.triage(temp);
    run.search.minimalNodes = known;
    triage.shrink(run.failure("apple1", FailureKind.VALUE, Verdict.BRACKETED), any -> true);
    List<String> shrunk = new ArrayList<>();
    run.search.whileShrinking = () -> shrunk.add(word);
    run.search.roughNodes = rough;
    assertThat(
            new Screening(triage).improveWith(run.failure(word, FailureKind.VALUE, verdict), bar))
        .isTrue();
    assertThat(shrunk).hasSize(isShrunk ? 1 : 0);
  }

  @Test
  void aFindingThatThePromiseAllowsStandsForNoFailureThatBreaksIt() {
    run.search.promise = Promise.BRACKET;
    run.search.namesBugs = true;
    Triage triage = run.triage(temp);
    triage.shrink(run.failure("apple1", FailureKind.VALUE, Verdict.BRACKETED), any -> true);

    new Screening(triage).sample(run.failure("apple2", FailureKind.VALUE, Verdict.UNSOUND), false);

    assertThat(triage.findings())
        .map(FindingRecord::expected)
        .containsExactlyInAnyOrder(true, false);
  }

  @Test
  void aWrongValueIsNoGraverThanTheWrongEntryOfItsBug() {
    Triage triage = run.triage(temp);
    triage.shrink(run.failure("apple1", FailureKind.ENTRY, Verdict.UNSOUND), any -> true);
    Screening screening = new Screening(triage);
    FuzzFailure ofValue = run.failure("apple2", FailureKind.VALUE, Verdict.UNSOUND);
    screening.improveWith(ofValue, Screening.Bar.GRAVER);
    assertThat(triage.findings()).hasSize(1);
    screening.improveWith(ofValue, Screening.Bar.SMALLER);
    assertThat(triage.findings()).hasSize(2);
  }
}
