package io.ttfuzz.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run is written as its seed, its shard, and what it made of the one finding. */
class HistoryTest {
  private static final String ID = "engine-value-1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 fails                                  | false | unexpected new
      1 fails, 2 fails                         | false | unexpected
      1 fails, 2 idles                         | false | unexpected
      1 fails, 2 passes                        | false | fixed fixed
      1 fails, 2 passes, 3 passes              | false | fixed
      1 fails, 2 passes, 3 fails               | false | unexpected, a regression regressed
      1 fails, 2 passes, 3 fails, 4 fails      | false | unexpected, a regression
      1 fails, 2 passes, 3 fails, 4 passes     | false | fixed fixed
      1 fails, 2/1 fails, 2/2 passes           | false | unexpected
      1 fails, 2/1 passes, 2/2 fails           | false | unexpected
      1 fails, 2/1 fails, 3/2 passes           | false | fixed fixed
      1 fails, 2/1 fails, 2/1 passes           | false | fixed fixed
      1 fails, 2/1 passes, 2/2 idles           | false | fixed fixed
      1/1 fails, 1/2 idles                     | false | unexpected new
      1 fails, replay idles                    | false | unexpected new
      1 fails, 2 passes, 3 passes              | true  | unexpected
      1 fails, 2 passes, 3 passes, 4 passes    | true  | fixed fixed
      1 fails, 2/1 passes, 2/2 passes, 2/3 passes       | true  | unexpected
      1 fails, 2 passes, 3 passes, 4 fails, 5 passes    | true  | unexpected
      1 accepts                                | false | accepted new
      1 accepts, 2 passes                      | false | fixed fixed
      1 accepts, 2 passes, 3 accepts           | false | unexpected, a regression regressed
      1 fails, 2 passes, 3 accepts-regression  | false | accepted, a regression regressed
      1 fails, 2 regresses, 3 idles            | false | unexpected, a regression
      """)
  void aStatusFollowsFromTheRunsInAnyOrder(String story, boolean flaky, String expected) {
    List<RunRecord> runs = runs(story, flaky);
    FindingRecord finding = history(runs).finding(ID);
    assertThat((finding.standing() + " " + finding.change()).strip()).isEqualTo(expected);
    assertThat(finding.accepted()).isEqualTo(expected.startsWith("accepted"));
    List<RunRecord> backward = new ArrayList<>(runs);
    Collections.reverse(backward);
    assertThat(new History(runs.get(0).summary().findings(), backward).findings())
        .containsExactly(finding);
  }

  @ParameterizedTest
  @CsvSource({
    "'1 fails, 2 fails', 0",
    "'1 fails, 2 passes, 3 passes', 1",
    "'1 fails, 2 passes, 3 fails, 4 fails', 2",
    "'1 fails, 2 regresses, 3 regresses', 1"
  })
  void sinceIsWhenItGotItsStatus(String story, int run) {
    assertThat(history(runs(story, false)).finding(ID).since()).isEqualTo(time(run));
  }

  @Test
  void aPassInTheSameMomentAsASightingComesFirst() {
    RunRecord fails = runs("1 fails", false).get(0);
    RunRecord passes = runs("2 passes", false).get(0);
    assertThat(history(List.of(fails)).with(passes).finding(ID).isFixed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "'1 fails', false, 0, ''",
    "'1 fails, 2 passes', true, 9, regressed",
    "'1 fails, 2 passes, 3 fails', true, 2, ''"
  })
  void aNewSightingTakesItsPlaceInTheStory(
      String story, boolean regression, int since, String change) {
    FindingRecord seen = history(runs(story, false)).afterSighting(sighting(9, false, "fails"));
    assertThat(List.of(seen.regression(), seen.since(), seen.change()))
        .containsExactly(regression, time(since), change);
    assertThat(History.of().afterSighting(sighting(9, false, "fails")).change()).isEqualTo("new");
  }

  @ParameterizedTest
  @CsvSource({
    "'1 fails, 2 is-mute', true",
    "'1 is-mute, 2 fails', false",
    "'1 fails, 2/1 is-mute, 2/2 idles', false",
    "'1 fails, 2/1 is-mute, 2/2 is-mute', true"
  })
  void aSearchIsNotJudgedIfNoRunOfItsLatestNightJudgedIt(String story, boolean isUnjudged) {
    History history = new History(List.of(), runs(story, false));
    assertThat(history.whyNotJudged("engine"))
        .isEqualTo(Optional.of("was mute").filter(any -> isUnjudged));
    assertThat(history.whyNotJudged("other")).isEmpty();
    assertThat(history.recentSearches()).hasSize(story.contains("/") ? 2 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "'1 fails', 0",
    "'1 fails, 2 passes', 1",
    "'1 fails, 2 passes, 3 passes', 2",
    "'1 fails, 2 passes, 3 passes, 4 passes', 0"
  })
  void aFlakyFindingSaysHowFarItHasCome(String story, int nights) {
    assertThat(history(runs(story, true)).stillFlaky().values())
        .hasSize(Math.min(1, nights))
        .allMatch(sentence -> sentence.contains("passed on " + nights + " of the 3"));
  }

  @Test
  void onlyWhatStillFailsOfASearchThatDidNotRunNeedsRetiring() {
    KnownFindings none = new KnownFindings(List.of());
    History open = history(runs("1 fails", false));
    assertThat(open.ofSearchesOtherThan(Set.of("other"), none))
        .singleElement()
        .asString()
        .contains("--name engine", "--accept engine:bug");
    assertThat(open.ofSearchesOtherThan(Set.of("engine"), none)).isEmpty();
    assertThat(open.ofSearchesOtherThan(Set.of(), new KnownFindings(List.of("engine:bug"))))
        .isEmpty();
  }

  private static History history(List<RunRecord> runs) {
    List<FindingFolder> stored =
        List.of(new FindingFolder(Path.of(ID), runs.get(0).summary().findings().get(0), ".case"));
    return History.of(new Inventory(stored, runs, List.of()));
  }

  private static List<RunRecord> runs(String story, boolean flaky) {
    List<RunRecord> runs = new ArrayList<>();
    for (String told : story.split(", ", -1)) {
      String[] words = told.split(" ", -1);
      String[] seedAndShard = words[0].split("/", -1);
      String time = time(runs.size());
      List<SearchSummary> searches =
          List.of(Summaries.of("engine", Promise.WITNESS, 1, new Tally(), 0));
      List<FindingRecord> seen =
          words[1].matches("passes|idles|is-mute")
              ? List.of()
              : List.of(sighting(runs.size(), flaky, words[1]));
      Summary summary =
          Summaries.of(
              seedAndShard[0],
              1,
              1,
              Set.of(),
              new Summaries.Parts(
                  searches,
                  searches,
                  seen,
                  words[1].equals("is-mute") ? Map.of("engine", "was mute") : Map.of(),
                  Map.of(),
                  List.of()));
      List<String> arguments =
          seedAndShard.length > 1
              ? List.of("fuzz", "--shard", seedAndShard[1] + "/4")
              : List.of(words[0]);
      runs.add(
          new RunRecord(
              1,
              told + runs.size(),
              "finished",
              time,
              time,
              "",
              "",
              arguments,
              words[1].equals("passes") ? Map.of(ID, time) : Map.of(),
              summary));
    }
    return runs;
  }

  private static FindingRecord sighting(int run, boolean flaky, String how) {
    return new FindingRecord(
        1,
        ID,
        "findings/" + ID,
        "engine",
        "witness",
        "value",
        "unsound",
        "engine:bug",
        "",
        "",
        Finding.BlamedStore.NONE,
        false,
        how.startsWith("accepts"),
        flaky,
        false,
        FindingRecord.OPEN,
        how.contains("regress"),
        time(run),
        "",
        "",
        0,
        1,
        1,
        0,
        "",
        time(run),
        time(run),
        "",
        "",
        "",
        "",
        "");
  }

  private static String time(int run) {
    return Instant.EPOCH.plusSeconds(run).toString();
  }
}
