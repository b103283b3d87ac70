package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.finding.Signature;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
  @TempDir Path temp;
  private final WordArena search = new WordArena();
  private final Interruption interruption = new Interruption();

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
    Triage triage = triage();
    search.minimalNodes = known;
    triage.shrink(failure("apple1", Kind.VALUE, Verdict.BRACKETED), any -> true);
    List<String> shrunk = new ArrayList<>();
    search.whileShrinking = () -> shrunk.add(word);
    search.roughNodes = rough;
    assertThat(
            new Screening(triage, interruption)
                .improveWith(failure(word, Kind.VALUE, verdict), bar))
        .isTrue();
    assertThat(shrunk).hasSize(isShrunk ? 1 : 0);
  }

  @Test
  void aWrongValueIsNoGraverThanTheWrongEntryOfItsBug() {
    Triage triage = triage();
    triage.shrink(failure("apple1", Kind.ENTRY, Verdict.UNSOUND), any -> true);
    Screening screening = new Screening(triage, interruption);
    Triage.Suspect ofValue = failure("apple2", Kind.VALUE, Verdict.UNSOUND);
    screening.improveWith(ofValue, Screening.Bar.GRAVER);
    assertThat(triage.findings()).hasSize(1);
    screening.improveWith(ofValue, Screening.Bar.SMALLER);
    assertThat(triage.findings()).hasSize(2);
  }

  @Test
  void outOfTimeACheapSearchStillGetsASequenceAndASingleCallOfEachGraverKind() {
    search.remote = false;
    search.promise = Promise.BRACKET;
    List<Long> shrunk = new ArrayList<>();
    // An interruption stands in for the clock, and leaves a grace for shrinking.
    interruption.promiseToWindDown(Duration.ofHours(1));
    interruption.request();
    Backlog backlog =
        new Backlog(
            plan(),
            lead -> {
              search.whileShrinking = () -> shrunk.add(lead.index());
              return failure(
                  "apple" + lead.index(), lead.symptom().signature().kind(), Verdict.BRACKETED);
            },
            triage(),
            interruption);
    List<Kind> kinds =
        List.of(Kind.ENTRY, Kind.ENTRY, Kind.ENTRY, Kind.ENTRY, Kind.VALUE, Kind.VALUE);
    for (int index = 0; index < kinds.size(); index++) {
      Signature signature = new Signature(kinds.get(index), Verdict.BRACKETED);
      backlog.add(new Lead(index, 0, () -> signature, index != 2 && index != 3), false);
      backlog.workOnNext(0);
    }
    assertThat(shrunk).containsExactly(0L, 2L, 4L);
  }

  private Triage.Suspect failure(String word, Kind kind, Verdict verdict) {
    Signature signature = new Signature(kind, verdict);
    search.bugs = List.of("apple", "bean");
    search.cases = seed -> word;
    search.signature = signature;
    return new Triage.Suspect(search.generate("0").get(0), "0", () -> signature);
  }

  private Triage triage() {
    return new Triage(
        plan(),
        new Settings(
            OutputFolder.open(temp),
            new KnownFindings(List.of()),
            List.of(),
            History.of(),
            Set.of(),
            List.of(),
            interruption));
  }

  private Plan plan() {
    Lineup lineup = new Lineup(List.of(search));
    return new Plan(
        lineup, BigInteger.ONE, Plan.UNLIMITED, Duration.ofSeconds(3), Shard.WHOLE, false, false);
  }
}
