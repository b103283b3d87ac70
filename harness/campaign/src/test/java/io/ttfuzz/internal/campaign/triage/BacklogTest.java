package io.ttfuzz.internal.campaign.triage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.NightlyJob;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.summary.SummaryText;
import io.ttfuzz.internal.text.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklogTest {
  @TempDir Path temp;
  private NightlyJob job;

  @BeforeEach
  void start() {
    job = new NightlyJob(temp);
    job.search.cases = seed -> "long apple";
  }

  @Test
  void anAcceptedBugHidesNoRarerOne() {
    job.search.cases =
        seed -> (Math.floorMod(seed, 20) == 0 ? "bean" : "apple") + Math.floorMod(seed, 1000);
    assertThat(NightlyJob.standings(job.fuzz(2000, "apple", "bean")))
        .containsExactly("apple unexpected");
    job.accepted = List.of("words:apple");
    Summary summary = job.fuzz(2000, "apple", "bean");
    assertThat(NightlyJob.standings(summary)).containsExactly("apple accepted", "bean unexpected");
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void twoBugsWithNamesAreBothShownAndEachIsShrunkOnce() {
    job.search.cases =
        seed -> (Math.floorMod(seed, 20) == 0 ? "bean" : "apple") + Math.floorMod(seed, 1000);
    job.search.namesBugs = true;
    AtomicInteger shrinks = new AtomicInteger();
    job.search.whileShrinking = shrinks::incrementAndGet;
    assertThat(NightlyJob.standings(job.fuzz(2000, "apple", "bean")))
        .containsExactlyInAnyOrder("apple unexpected", "bean unexpected");
    assertThat(shrinks).hasValue(2);
  }

  @Test
  void aFailureThatAddsNothingToItsCauseIsNotFiledButInAShard() {
    job.search.cases = seed -> "apple" + Math.floorMod(seed, 1000);
    assertThat(job.fuzz(100, "apple").findings()).hasSize(1);
    job.shard = new Shard(1, 2);
    assertThat(job.fuzz(100, "apple").findings()).hasSize(3);
  }

  @Test
  void anAcceptedCauseThatMatchesNothingSaysSo() {
    job.accepted = List.of("words:needs-horizon", "other:needs-horizon");
    assertThat(job.fuzz(10, "apple").warnings())
        .containsExactly(
            "--accept: 'other:needs-horizon' matches no finding; it is fixed, did not come up, or is misspelled",
            "--accept: 'words:needs-horizon' matches no finding; it is fixed, did not come up, or is misspelled");
  }

  @Test
  void aRunThatAcceptsAllSaysHowManyFailuresItDidNotLookAt() {
    job.search.cases = seed -> "apple" + Math.floorMod(seed, 1000);
    job.fuzz(1000, "apple");
    job.accepted = List.of(job.tonight().toString());
    Summary summary = job.fuzz(1000, "apple");
    assertThat(summary.status()).isEqualTo(Status.PASSED);
    assertThat(summary.searches().get(0).notLookedAt()).isBetween(840L, 880L);
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("of its 1,000 failures were not looked at");
  }

  @Test
  void aFailureIsOnDiskWhileItIsShrunkAndAKilledRunLosesNothing() {
    job.search.whileShrinking = job::collect;
    job.fuzz(1, "apple");
    assertThat(job.tonight().resolve("unshrunk")).doesNotExist();
    assertThat(job.standings()).containsExactly("apple unexpected", "value-unshrunk unexpected");
  }

  @Test
  void aFailureWhoseShrinkingIsCutShortIsKeptAndGetsItsCauseTheNextNight() {
    job.search.whileShrinking =
        () -> {
          job.interruption.request();
          throw new BadInputException("the search was killed");
        };
    Summary interrupted = job.night(1, "apple");
    assertThat(NightlyJob.standings(interrupted)).containsExactly("value-unshrunk unexpected");
    assertThat(job.tonight().resolve(interrupted.findings().get(0).dir()).resolve("report.html"))
        .content(UTF_8)
        .contains("long apple", interrupted.findings().get(0).token());
    job.interruption = new Interruption();
    job.search.whileShrinking = () -> {};
    job.accepted = List.of("words:apple");
    assertThat(job.night(0, "apple").findings()).hasSize(2);
    assertThat(job.standings()).containsExactly("apple accepted");
  }

  @Test
  void aFailureThatStaysAwayAfterASignalIsNotCalledFlaky() {
    job.search.flaky = true;
    job.search.whileShrinking = () -> job.interruption.request();
    assertThat(job.fuzz(1, "apple").findings())
        .singleElement()
        .matches(finding -> finding.isUnshrunk() && !finding.flaky());
  }

  @Test
  void anErrorWhileShrinkingKeepsTheFailure() {
    job.search.whileShrinking =
        () -> {
          throw new BadInputException("the search cannot start");
        };
    assertThat(job.fuzz(1, "apple").status()).isEqualTo(Status.FAILED);
    assertThat(job.standings()).containsExactly("value-unshrunk unexpected");
  }

  @Test
  void outOfTimeACheapSearchStillGetsASequenceAndASingleCallOfEachGraverKind() {
    assertThat(
            shrunkAfter(
                10,
                Promise.BRACKET,
                "ENTRY alone",
                "ENTRY alone",
                "ENTRY",
                "ENTRY",
                "VALUE alone",
                "VALUE alone"))
        .containsExactly(0L, 2L, 4L);
  }

  @Test
  void aSearchThatPromisesNothingGetsTheTimeAndTheKindsOfARealBug() {
    assertThat(shrunkAfter(1, Promise.BRACKET, "VALUE", "VALUE", "ENTRY")).containsExactly(0L);
    assertThat(shrunkAfter(1, Promise.NONE, "VALUE", "VALUE", "ENTRY")).containsExactly(0L, 1L, 2L);
    assertThat(shrunkAfter(10, Promise.NONE, "VALUE", "VALUE", "ENTRY")).containsExactly(0L, 2L);
  }

  @ParameterizedTest
  @CsvSource({"words:apple, 2", "words:cherry, 1"})
  void outOfTimeAnAcceptedFindingStandsForNoMilderFailure(String accepted, int findings) {
    ShortRun run = new ShortRun();
    run.accepted = List.of(accepted);
    Triage triage = run.triage(temp);
    triage.allowance().spentOnShrinking(TimeUnit.SECONDS.toNanos(10));
    Backlog backlog = new Backlog(run.plan(), triage, run.interruption);

    backlog.add(run.failure("apple", FailureKind.VALUE, Verdict.UNSOUND), false);
    backlog.add(run.failure("bean", FailureKind.VALUE, Verdict.BRACKETED), false);
    backlog.workOnNext(0);
    backlog.workOnNext(0);

    assertThat(triage.findings()).hasSize(findings).anyMatch(FindingRecord::failsTheRun);
  }

  /** Returns which failures of a built-in search a short run shrinks, once it has spent so long. */
  private List<Long> shrunkAfter(int seconds, Promise promise, String... failures) {
    ShortRun run = new ShortRun();
    run.search.builtIn = true;
    run.search.promise = promise;
    Triage triage = run.triage(temp.resolve(promise.name() + seconds));
    triage.allowance().spentOnShrinking(TimeUnit.SECONDS.toNanos(seconds));
    List<Long> shrunk = new ArrayList<>();
    Backlog backlog = new Backlog(run.plan(), triage, run.interruption);
    for (int index = 0; index < failures.length; index++) {
      long place = index;
      run.search.whileShrinking = () -> shrunk.add(place);
      FailureKind kind = FailureKind.valueOf(failures[index].replace(" alone", ""));
      Failure failure = run.failure("apple" + index, kind, Verdict.BRACKETED).failure();
      backlog.add(
          new FuzzFailure(
              index, run.search.subject(), "0", failure, failures[index].endsWith(" alone")),
          false);
      backlog.workOnNext(0);
    }
    return shrunk;
  }

  @Test
  void aRunPrintsTheEvidenceThatItSawUnderTheIdThatTheFindingHad() {
    job.search.evidence = ", and added 7";
    Summary first = job.night(1, "apple");
    assertThat(SummaryText.causes(first, job.collection()))
        .contains("added 7")
        .doesNotContain("earlier run");

    job.search.evidence = ", and added 333";
    for (Summary later :
        List.of(job.fuzz(1, "apple"), job.collect(), job.fuzzInto(job.collection(), "apple"))) {
      assertThat(later.findings())
          .map(FindingRecord::id)
          .containsExactly(first.findings().get(0).id());
      assertThat(SummaryText.causes(later, job.collection()))
          .contains("added 333", "the evidence of an earlier run")
          .doesNotContain("added 7");
    }
  }
}
