package io.ttfuzz.internal.campaign.triage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.NightlyJob;
import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecheckTest {
  private NightlyJob job;

  @BeforeEach
  void findABug(@TempDir Path temp) {
    job = new NightlyJob(temp);
    job.search.cases = seed -> "apple bean";
    job.night(1, "apple");
    job.search.cases = seed -> "fine";
  }

  @Test
  void aFindingFailsAgainUntilItIsFixedAndIsThenARegression() {
    job.search.whileShrinking = () -> Assertions.fail("an open finding needs no second shrinking");
    Summary again = job.night(0, "apple");
    assertThat(again.status()).isEqualTo(Status.FAILED);
    assertThat(again.notJudged()).isEmpty();
    assertThat(job.tonight().resolve(again.findings().get(0).dir()).resolve("report.html"))
        .exists();
    job.search.whileShrinking = () -> {};
    Summary fixed = job.night(0);
    assertThat(NightlyJob.standings(fixed)).containsExactly("apple fixed");
    assertThat(fixed.status()).isEqualTo(Status.PASSED);
    assertThat(job.night(1).findings()).isEmpty();
    assertThat(NightlyJob.standings(job.night(0, "apple")))
        .containsExactly("apple unexpected, a regression");
  }

  @ParameterizedTest
  @ValueSource(strings = {"case", "minimal", "original"})
  void aFindingStaysOpenIfWhatFailedWasNotJudged(String what) {
    job.search.unjudged = what.equals("case") ? "it was slow" : "";
    job.search.gapInMinimal = what.equals("minimal") ? "it was slow" : "";
    job.search.gapInOriginal = what.equals("original") ? "it was slow" : "";
    Summary summary = job.night(0);
    assertThat(summary.notRechecked().values()).containsExactly("it was slow");
    assertThat(summary.warnings())
        .singleElement()
        .asString()
        .contains("since it was slow", "stay as they are");
    assertThat(summary.status()).isEqualTo(Status.NOT_JUDGED);
    assertThat(job.tonight().resolve("junit.xml"))
        .content(UTF_8)
        .contains("<skipped message=\"it was slow\"");
    assertThat(job.standings()).containsExactly("apple unexpected");
  }

  @Test
  void aFixedFindingThatCannotBeJudgedStaysFixedWithoutAWord() {
    job.night(0);
    job.search.gapInMinimal = "it was slow";
    assertThat(job.night(1).warnings()).isEmpty();
    assertThat(job.standings()).containsExactly("apple fixed");
  }

  @Test
  void aFixOfTheMinimalCaseAloneIsNoFix() {
    job.search.cases = seed -> "cherry1 cherry2";
    job.night(1, "cherry");
    job.search.mended = "cherry1";
    job.night(0, "cherry");
    assertThat(job.collect().findings())
        .filteredOn(finding -> finding.cause().endsWith("cherry"))
        .singleElement()
        .matches(FindingRecord::failsTheRun);
  }

  @Test
  void anotherCauseInTheOriginalIsAFindingOfItsOwn() {
    job.night(0, "bean");
    assertThat(job.standings()).containsExactly("apple fixed", "bean unexpected");
  }

  @Test
  void whatFailsOnlyInAFixedFindingsOriginalIsNoRegression() {
    job.search.cases = seed -> "cherry1 cherry2";
    job.night(1, "cherry");
    job.night(0);
    job.search.mended = "cherry1";
    job.night(0, "cherry");
    assertThat(job.standings()).containsExactly("apple fixed", "cherry fixed", "cherry unexpected");
  }

  @Test
  void anotherCauseInAFixedFindingsCaseIsNoRegression() {
    job.night(0);
    job.night(0, "bean");
    assertThat(job.standings()).containsExactly("apple fixed", "bean unexpected");
  }

  @ParameterizedTest
  @CsvSource({"MATES, unexpected", "REFERENCE, fixed", "BRACKET, fixed", "NONE, fixed"})
  void onlyAPromiseThatWouldShowAFindingFixesIt(Promise promise, String standing) {
    job.search.promise = promise;
    job.night(1);
    assertThat(job.standings()).containsExactly("apple " + standing);
  }

  @ParameterizedTest
  @CsvSource({"false, 2", "true, 200"})
  void aFindingThatIsNotSteadyRunsOftenAndMayHaveStepsToSpare(
      boolean flaky, int runs, @TempDir Path temp) {
    NightlyJob other = new NightlyJob(temp.resolve("other"));
    other.search.cases = seed -> "long cherry";
    other.search.flaky = flaky;
    other.night(1, "cherry");
    other.search.runs = 0;

    other.night(0);

    assertThat(other.search.runs).isEqualTo(runs);
    assertThat(other.search.askedForGaps)
        .map(Outcome.Earlier::isTight)
        .containsExactly(!flaky, false);
  }

  @Test
  void aFlakyFindingSaysHowManyNightsItStillNeeds() {
    job.night(0);
    job.search.flaky = true;
    job.search.cases = seed -> "cherry";
    job.night(1, "cherry");
    for (int night = 1; night <= 2; night++) {
      assertThat(job.night(1).warnings())
          .singleElement()
          .asString()
          .contains("passed on " + night + " of the 3 nights");
      assertThat(job.collect().warnings())
          .singleElement()
          .asString()
          .contains("passed on " + night + " of the 3 nights");
      assertThat(job.collect().status()).isEqualTo(Status.FAILED);
    }
    assertThat(job.night(1).warnings()).isEmpty();
    assertThat(job.collect().status()).isEqualTo(Status.PASSED);
  }

  @Test
  void aMinimalCaseThatFailsInAnotherWayKeepsItsFindingOpen() {
    job.search.signature = new Signature(FailureKind.MOVE, Verdict.UNSOUND);
    job.search.whileShrinking =
        () -> assertThat(job.tonight().resolve("unshrunk")).isNotEmptyDirectory();
    Summary summary = job.night(0, "apple");
    assertThat(summary.notRechecked().values())
        .containsExactly("the minimal case now fails in another way");
    assertThat(job.collect().open()).map(FindingRecord::kind).containsExactly("value", "move");
  }

  @Test
  void aFailureThatThePromiseAllowsKeepsNothingOpen() {
    job.search.promise = Promise.BRACKET;
    job.search.signature = new Signature(FailureKind.VALUE, Verdict.BRACKETED);
    assertThat(NightlyJob.standings(job.night(0, "apple"))).containsExactly("apple fixed");
  }

  @Test
  void aWorseFailureMayHideAFindingEvenIfThePromiseAllowsIt() {
    job.night(0);
    job.search.signature = new Signature(FailureKind.VALUE, Verdict.BRACKETED);
    job.search.cases = seed -> "cherry";
    job.night(1, "cherry");
    job.search.promise = Promise.NONE;
    job.search.signature = new Signature(FailureKind.VALUE, Verdict.UNSOUND);
    assertThat(job.night(0, "cherry").notRechecked()).hasSize(1);
  }

  @Test
  void anyAnswerIsEvidenceAgainstACrashButADeathByASignalIsNoneForIt() {
    job.search.signature = new Signature(FailureKind.CRASH, Verdict.UNSOUND);
    job.search.cases = seed -> "cherry";
    job.night(1, "cherry");
    job.search.whileRunning = () -> job.interruption.request();
    assertThat(job.night(0, "cherry").findings()).isEmpty();
    job.interruption = new Interruption();
    job.search.whileRunning = () -> {};
    job.search.promise = Promise.MATES;
    job.search.unjudged = "it has no mates";
    assertThat(NightlyJob.standings(job.night(0))).containsExactly("cherry fixed");
  }

  @Test
  void aPromiseWithoutInjectionsDoesNotFixWhatNeedsOne() {
    job.search.injections = 1;
    job.search.cases = seed -> "cherry";
    job.night(1, "cherry");
    job.search.promise = Promise.REFERENCE;
    assertThat(job.night(1).notRechecked()).hasSize(1);
  }

  @Test
  void aRenamedSearchIsToldHowToRetireItsOldName() {
    job.search.name = "renamed";
    String advice = "--name words; if it is gone, give 'collect' --accept words:apple";
    assertThat(job.night(1).warnings()).anyMatch(warning -> warning.contains(advice));
    assertThat(job.collect().warnings()).anyMatch(warning -> warning.contains(advice));
    job.accepted = List.of("words:apple");
    assertThat(job.collect().status()).isEqualTo(Status.PASSED);
    assertThat(job.collect().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, STEADY", "true, FLAKY"})
  void aFindingThatThereWasNoTimeToConfirmFailsTheRunUntilARecheckKnowsMore(
      boolean flaky, Repeat repeat) {
    job.night(0);
    job.search.cases = seed -> "cherry";
    job.search.isOutOfTime = true;
    Summary first = job.night(1, "cherry");
    assertThat(first.status()).isEqualTo(Status.FAILED);
    assertThat(job.tonight().resolve(first.findings().get(0).dir()).resolve("finding.json"))
        .content(UTF_8)
        .contains("\"flaky\" : false", "\"unconfirmed\" : true");

    job.search.isOutOfTime = false;
    job.search.flaky = flaky;
    assertThat(job.night(0, "cherry").open()).map(FindingRecord::repeat).containsExactly(repeat);
    assertThat(job.collect().open())
        .singleElement()
        .matches(finding -> finding.repeat() == repeat && !finding.unconfirmed());
  }

  @ParameterizedTest
  @CsvSource({
    "apple, apple-core, PASSED, apple",
    "apple, app, PASSED, apple",
    "apple, bean, FAILED, bean",
    "app, bean, PASSED, app"
  })
  void anAcceptedFolderDoesNotAcceptAnotherBugWithTheSameCase(
      String first, String second, Status status, String afterRecheck, @TempDir Path temp) {
    job = new NightlyJob(temp);
    job.search.cases = seed -> "apple";
    job.search.causeOfAll = first;
    job.night(1, "apple");
    job.accepted = List.of(job.tonight().toString());

    job.search.causeOfAll = second;
    assertThat(job.fuzzInto(temp.resolve("alone"), "apple").status()).isEqualTo(status);
    Summary rechecked = job.fuzz(1, "apple");
    assertThat(rechecked.status()).isEqualTo(status);
    assertThat(rechecked.findings())
        .map(FindingRecord::cause)
        .containsExactly("words:" + afterRecheck);
    assertThat(job.collect().status()).isEqualTo(status);
  }
}
