package io.ttfuzz.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DriverTest {
  private final ScriptedSearch search = new ScriptedSearch();

  @ParameterizedTest
  @CsvSource({
    "VALUE,   false, true,  2 1 0- / 1x20",
    "VALUE,   false, false, 2 1 0- / 1 / 1 / 1 / 1",
    "CRASH,   false, true,  2 1 0- / 1x4",
    "TIMEOUT, false, true,  2 1 0- / 1",
    "VALUE,   true,  true,  2 1 0- / 1"
  })
  void aSteadyFailureIsShrunkAndThenRunAgainFromANewProcess(
      FailureKind kind, boolean builtIn, boolean forgets, String story) {
    search.kind = kind;
    search.builtIn = builtIn;
    search.forgets = forgets;

    Finding finding = minimize(3, "1", Repeat.STEADY);

    assertThat(search.story()).isEqualTo(story);
    assertThat(search.wasRough).isFalse();
    assertThat(finding.wording().facts()).containsExactly("It is wrong.");
    assertThat(((ScriptedSearch.Wrong) finding.failure()).run())
        .isEqualTo(Collections.frequency(search.log, "1"));
  }

  @Test
  void aSmallCaseThatFailedByChanceGivesWayToOneThatAlwaysFails() {
    search.fails =
        (number, earlier) -> number > 1 || (number == 1 && earlier != 3 && earlier != 11);
    minimize(3, "2", Repeat.STEADY);
    assertThat(search.story()).isEqualTo("2 1 0- / 1x2 1- / 3x20 2x8 1x7 1- / 2x20");
  }

  @Test
  void aSearchThatKeepsItsTableIsShrunkAgainWithANewProcessForEachTrial() {
    search.forgets = false;
    search.fails = (number, earlier) -> number > 1 || (number == 1 && earlier == 0);
    minimize(3, "2", Repeat.STEADY);
    assertThat(search.story()).isEqualTo("2 1 0- / 1- / 3 / 3 / 3 / 3 / 2 / 1- / 2 / 2 / 2 / 2");
  }

  @Test
  void aSteadyCaseIsReportedWholeIfNoSmallerOneIsSteady() {
    search.fails =
        (number, earlier) ->
            number == 2
                || (number == 1 && !search.log.get(Math.max(0, search.log.size() - 1)).equals("/"));
    search.log.add("start");
    minimize(2, "2", Repeat.STEADY);
  }

  @Test
  void aFailureThatComesOftenIsFlakyAndStillGetsASmallCase() {
    search.fails = (number, earlier) -> number > 0 && earlier % 4 == 0;
    Finding finding = minimize(3, "1", Repeat.FLAKY);
    assertThat(search.story()).endsWith("1 1-x3 1 0-x4");
    assertThat(finding.wording().text()).contains("flaky: its case passed");
  }

  @Test
  void aFailureThatNeverComesAgainIsKeptAsItWasSeen() {
    search.fails = (number, earlier) -> false;
    assertThat(minimize(3, "3", Repeat.FLAKY).failure()).isEqualTo(search.failure(3));
    assertThat(search.story()).isEqualTo("2- / 3- 2-x4");
  }

  @Test
  void aFlakyCrashIsNotShrunkAgain() {
    search.kind = FailureKind.CRASH;
    search.fails = (number, earlier) -> false;
    minimize(3, "3", Repeat.FLAKY);
    assertThat(search.story()).isEqualTo("2- / 3-");
  }

  @Test
  void aSlowSearchThatAlwaysFailsIsSteadyAndGetsAllDoneInOneBudget() {
    search.millisPerRun = 1200;
    minimize(100, "90", Repeat.STEADY);
    assertThat(search.story()).endsWith("90 / 90x4");
    assertThat(search.runsToName).isEqualTo(16);
  }

  @Test
  void outOfTimeIsNotFlaky() {
    search.millisPerRun = 8000;
    Finding finding = minimize(100, "98", Repeat.UNCONFIRMED);
    assertThat(search.story()).isEqualTo("99 98 / 98x3");
    assertThat(search.runsToName).isZero();
    assertThat(finding.wording().text()).contains("not confirmed").doesNotContain("flaky");
  }

  @Test
  void aPassOfASmallerCaseSaysNothingOfTheWholeOne() {
    search.millisPerRun = 8000;
    search.fails = (number, earlier) -> number == 3 || earlier == 0;
    minimize(3, "3", Repeat.UNCONFIRMED);
  }

  @ParameterizedTest
  @CsvSource({"VALUE, 400", "CRASH, 40", "TIMEOUT, 4"})
  void workIsCountedAndDearTrialsCountForMore(FailureKind kind, int trials) {
    search.kind = kind;
    search.mostTrials = 400;
    minimize(1000, Integer.toString(1000 - trials), Repeat.STEADY);
    assertThat(search.runsToName).isEqualTo(50_000 - (search.log.size() - 1 - trials));
  }

  @ParameterizedTest
  @CsvSource({"400, 40", "10000, 200"})
  void aSecondShrinkPaysForItsProcessesAndIsShorter(int mostTrials, int trials) {
    search.forgets = false;
    search.mostTrials = mostTrials;
    search.fails = (number, earlier) -> number > 700 || (number >= 600 && earlier == 0);
    minimize(1000, Integer.toString(1000 - trials), Repeat.STEADY);
  }

  @Test
  void onlyTheClockPutsABudgetOutOfTime() {
    AtomicLong nanos = new AtomicLong();
    Budget whole = new Budget(1, nanos::get, Watcher.PATIENT);
    Budget part = whole.part(1, 3);
    assertThat(part.allows(1)).isTrue();
    nanos.set(Budget.TIME.toNanos() - 1);
    assertThat(List.of(whole, part)).allMatch(Budget::isOver).noneMatch(Budget::isOutOfTime);
    nanos.incrementAndGet();
    assertThat(List.of(whole, part)).allMatch(Budget::isOutOfTime);
  }

  @Test
  void aCancelledDriverRunsNothingAndConfirmsNothing() {
    Finding finding = search.driver().minimize(search.failure(3), () -> true);
    assertThat(finding.repeat()).isEqualTo(Repeat.UNCONFIRMED);
    assertThat(search.log).isEmpty();
    assertThat(search.driver().namedCause(search.failure(3), () -> true)).isEmpty();
    assertThat(search.driver().namedCause(search.failure(3), () -> false)).contains("bug");
  }

  @Test
  void aCaseThatIsOnlyExaminedStaysAsItIs() {
    search.fails = (number, earlier) -> earlier < 19;
    Finding finding = search.driver().examine(search.failure(3), Watcher.PATIENT);
    assertThat(finding.failure()).isEqualTo(search.failure(3));
    assertThat(finding.repeat()).isEqualTo(Repeat.FLAKY);
    assertThat(search.driver().explain(search.failure(3), Repeat.STEADY, Watcher.PATIENT).repeat())
        .isEqualTo(Repeat.STEADY);
    assertThat(search.story()).isEqualTo("/ 3x19 3-");
  }

  @ParameterizedTest
  @CsvSource({"VALUE, 1, 2 1 0-", "CRASH, 3, ''"})
  void aGuessShrinksRoughlyAndStartsNoProcess(FailureKind kind, String small, String story) {
    search.kind = kind;
    search.mostTrials = 3;
    Finding guess = search.driver().guess(search.failure(3), Watcher.PATIENT);
    assertThat(guess.failure().text()).isEqualTo(small);
    assertThat(guess.repeat()).isEqualTo(Repeat.UNCONFIRMED);
    assertThat(search.story()).isEqualTo(story);
    assertThat(search.wasRough).isEqualTo(kind == FailureKind.VALUE);
  }

  @Test
  void aFileIsReadAndRunByTheKind(@TempDir Path temp) throws IOException {
    Path file = Files.writeString(temp.resolve("a.number"), "7");
    try (Driver<Integer, ScriptedSearch.Wrong> driver = Driver.of(search)) {
      assertThat(driver.tester()).isSameAs(search);
      assertThat(driver.run(driver.read(file, note -> {}), Watcher.PATIENT).under(Promise.WITNESS))
          .isEqualTo(Status.FAILED);
      assertThat(driver.run(driver.reread(file, "token", false), Watcher.PATIENT).failures())
          .hasSize(1);
    }
    assertThat(search.isClosed).isTrue();
  }

  private Finding minimize(int number, String minimal, Repeat repeat) {
    Finding finding = search.driver().minimize(search.failure(number), Watcher.PATIENT);
    assertThat(List.of(finding.failure().text(), finding.repeat()))
        .as(search.story())
        .containsExactly(minimal, repeat);
    return finding;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    7           | {}                | 50  | 1   | PASSED
    7;# Flaky   | {}                | 50  | 51  | FAILED
    7;# flaky   | {}                | 100 | 100 | PASSED
    -7;# flaky  | {}                | 50  | 1   | NOT_JUDGED
    7           | "flaky" : true,   | 50  | 51  | FAILED
    7           | "flaky" : false,  | 50  | 1   | PASSED
    """)
  void theCaseOfAFlakyFindingRunsUntilItFails(
      String text, String description, int passes, int runs, Status status, @TempDir Path temp)
      throws IOException {
    search.fails = (number, earlier) -> earlier >= passes;
    Files.writeString(temp.resolve("finding.json"), description);
    Path file = Files.writeString(temp.resolve("a.number"), text.replace(';', '\n'));
    Driver<Integer, ScriptedSearch.Wrong> driver = search.driver();

    assertThat(driver.run(driver.read(file, note -> {}), Watcher.PATIENT).under(Promise.WITNESS))
        .isEqualTo(status);
    assertThat(search.log).hasSize(runs);
  }

  @ParameterizedTest
  @EnumSource(Repeat.class)
  void onlyTheFileOfAFlakyFindingIsMarked(Repeat repeat, @TempDir Path temp) throws IOException {
    Path file =
        Files.writeString(temp.resolve("a.number"), FlakyMark.file(search.failure(7), repeat));
    assertThat(FlakyMark.isOn(file)).isEqualTo(repeat == Repeat.FLAKY);
  }
}
