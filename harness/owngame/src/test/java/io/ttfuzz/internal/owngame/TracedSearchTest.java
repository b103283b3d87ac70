package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.owngame.traced.GameFuzzer;
import io.ttfuzz.internal.owngame.traced.GameTester;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search on the user's own game that prints a trace. */
class TracedSearchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kalah free-turns shuffles",
        "reversi floats free-turns",
        "noughts mirrors",
        "connect 32-bits",
        "reversi even",
        "morris mates says-win",
        "connect prunes mates",
        "morris prunes keeps-table",
        "noughts stores-leaves",
        "kalah stores-leaves free-turns",
        "noughts solves",
        "kalah free-turns stores-leaves entries",
        "morris prunes mates says-win keeps-table entries"
      })
  void aSoundSearchHasNoFinding(String words) {
    Tally tally = new Tally();
    assertThat(failures(tester("traced", words), 16, tally).toList()).isEmpty();
    assertThat(tally.counts.get("hitsBacked")).isPositive();
    assertThat(Floor.of(tally.counts, tally.examples).orElseThrow().level())
        .isIn(Coverage.Level.THIN, Coverage.Level.ENOUGH);
  }

  @ParameterizedTest
  @CsvSource({
    "reversi fail-low-exact, wrong-bound",
    "kalah fail-high-exact free-turns, wrong-bound",
    "morris tie-exact, wrong-bound",
    "connect prunes fail-low-exact, wrong-bound",
    "reversi floats one-ply-too-shallow, wrong-depth",
    "kalah stored-too-deep, wrong-depth",
    "connect prunes stores-leaves all-final, wrong-depth",
    "morris prunes one-ply-too-shallow, wrong-depth",
    "morris mates says-win unadjusted, mate-distance",
    "connect prunes mates unadjusted, mate-distance",
    "kalah fail-high-exact free-turns entries, wrong-bound",
    "connect prunes stores-first-move entries, wrong-stored-move",
    "reversi one-ply-too-shallow entries, hit-too-shallow",
    "morris mates says-win unadjusted entries, mate-distance",
    "kalah no-stores, one-key-two-positions",
    "morris prunes no-side, one-key-two-positions",
    "reversi half-the-board hides-key, other-nodes-entry"
  })
  @Tag("slow")
  void aFaultIsNamedAndItsCaseIsSmall(String words, String cause) {
    GameTester tester = tester("traced", words);
    Finding finding =
        new Driver<>(tester, () -> 0)
            .minimize(failures(tester, 13, new Tally()).findFirst().orElseThrow(), Watcher.PATIENT);
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(finding.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(finding.size().steps()).isLessThanOrEqualTo(3);
    assertThat(run(tester("traced", words), finding.failure().text()).failures())
        .map(Failure::variety)
        .contains(cause);
    assertThat(run(tester("traced", words.split(" ", -1)[0]), finding.failure().text()).failures())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reversi floats free-turns",
        "connect prunes mates",
        "noughts solves",
        "kalah free-turns shuffles"
      })
  @Tag("slow")
  void aSoundSearchHasNoFindingWithAllLines(String words) {
    aSoundSearchHasNoFinding(words + " entries");
  }

  @Test
  void whereARegionShowsTheBugTooTheTraceNamesItAndTheUsersOwnTextDrawsIt() {
    String file = "search depth 1 after 0 4 1 2\nsearch depth 2 after 0 4 1 2";
    assertThat(run(tester("", "noughts one-ply-too-shallow"), file).failures())
        .singleElement()
        .isInstanceOf(PlayFailure.OfSearch.class);
    GameTester tester = tester("traced", "noughts one-ply-too-shallow");
    List<Failure> failures = run(tester, file).failures();
    assertThat(failures).map(Failure::variety).containsExactly("wrong-depth");
    assertThat(
            new Driver<>(tester, () -> 0)
                .examine(failures.get(0), Watcher.PATIENT)
                .wording()
                .text())
        .contains("    XXO\n    .O.\n    ...\n    reached after 0 4 1 2\n", "In call 2");
    assertThat(
            LongStream.range(0, 26)
                .boxed()
                .flatMap(
                    seed ->
                        tester
                            .fuzz(
                                new PlayToken(2, "", 100, 0, 0).ofCase(1, seed).toString(),
                                new Tally())
                            .stream())
                .map(Failure::variety))
        .containsOnly("wrong-depth");
  }

  @Test
  void aLongGameBeforeTheCallIsLeftToTheCase() {
    GameTester tester = tester("traced", "reversi fail-low-exact");
    assertThat(
            failures(tester, 26, new Tally())
                .map(
                    failure ->
                        new Driver<>(tester, () -> 0)
                            .explain(failure, Repeat.STEADY, Watcher.PATIENT)
                            .wording()
                            .text()))
        .anyMatch(text -> text.matches("(?s).*reached after the \\d+ moves of call \\d+ and .*"))
        .noneMatch(text -> text.matches("(?s).*reached after( \\w+){25}.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "traced no-hit | ttf hit",
        "prunes | says 'prunes', so only its trace can be judged",
        "| A trace would have the search judged"
      })
  void aRunThatJudgedNothingSaysWhatWould(String words, String advice) {
    Tally tally = new Tally();
    assertThat(failures(tester(words == null ? "" : words, "morris"), 2, tally).toList()).isEmpty();
    Coverage coverage = Floor.of(tally.counts, tally.examples).orElseThrow();
    assertThat(coverage.level()).isLessThan(Coverage.Level.THIN);
    assertThat(coverage.lack()).contains(advice);
  }

  @Test
  void enoughBackedHitsEarnAPassWithoutASharpCase() {
    LongFunction<Coverage.Level> level =
        hits ->
            Floor.of(
                    Map.of("casesForTheTrace", 9L, "nodesTraced", 9L, "hitsBacked", hits), Map.of())
                .orElseThrow()
                .level();
    assertThat(level.apply(TraceCoverage.BACKED_HITS - 1)).isEqualTo(Coverage.Level.THIN);
    assertThat(level.apply(TraceCoverage.BACKED_HITS)).isEqualTo(Coverage.Level.ENOUGH);
  }

  @Test
  void aMoveThatThePositionLacksIsAFindingWithoutARegion() {
    GameTester tester = tester("traced", "morris prunes no-such-move");
    Finding finding =
        new Driver<>(tester, () -> 0)
            .minimize(failures(tester, 1, new Tally()).findFirst().orElseThrow(), Watcher.PATIENT);
    assertThat(finding.cause()).isEqualTo("illegal-move");
    assertThat(finding.failure().text()).isEqualTo("search depth 1\n");
  }

  @Test
  void aBugThatNeedsAnOldProcessIsAFinding() {
    GameTester tester = tester("traced", "morris prunes ages");
    Finding finding =
        new Driver<>(tester, () -> 0)
            .minimize(failures(tester, 26, new Tally()).findFirst().orElseThrow(), Watcher.PATIENT);
    assertThat(finding.cause()).isEqualTo("wrong-depth");
    assertThat(finding.wording().text()).contains("The process had to be old");
  }

  @Test
  void aCaseThatTheEndOfTheRunCutsShortIsJudgedAsFarAsItWent() {
    Adapter adapter = PlantedGame.adapter("connect prunes traced one-ply-too-shallow");
    GameFuzzer fuzzer = new GameFuzzer(adapter, Promise.WITNESS);
    adapter.rules().stopWhen(() -> adapter.rules().tap().calls().size() == 4);
    assertThat(fuzzer.run(new PlayToken(3, "", 0, 20, 1), new Tally()))
        .map(Failure::variety)
        .containsExactly("wrong-depth");
  }

  @Test
  void aLargeBoardIsShownAsTheGameShowsItWithItsMoves() {
    GameTester tester =
        new GameTester(
            new Subject("game", Promise.WITNESS, false, Play.EXTENSION, List.of()),
            new Adapter(() -> Wire.to(new LargeBoard())));
    Failure failure = run(tester, "search depth 2 after h8").failures().get(0);
    assertThat(
            new Driver<>(tester, () -> 0)
                .examine(failure, Watcher.PATIENT)
                .wording()
                .drawing()
                .lines())
        .hasSize(16)
        .contains("8 - - - - - - - X O - - - - - -", "reached after h8 i8");
  }

  @Test
  void aSearchThatHasStoppedTracingFixesNothing() {
    Outcome.Earlier finding = new Outcome.Earlier(FailureKind.HIT, "game:wrong-depth", true, true);
    String file = "search depth 1 after 0 4 1 2\nsearch depth 2 after 0 4 1 2";
    assertThat(run(tester("", "noughts"), file).gaps().apply(finding))
        .contains("the search prints no trace");
    assertThat(run(tester("traced", "noughts"), file).gaps().apply(finding)).isEmpty();
  }

  /** All that a token makes ttfuzz ask must stay as it was released. */
  @Test
  void aTokenAsksWhatItAlwaysDid() throws IOException {
    String stored = Files.readString(Fixtures.file("format-4/traced-game-tokens.txt"));
    StringBuilder now = new StringBuilder();
    stored
        .lines()
        .filter(line -> line.contains(" p3-"))
        .forEach(
            line -> {
              Adapter adapter = PlantedGame.adapter(line.split(" ", -1)[0] + " traced");
              new GameFuzzer(adapter, Promise.WITNESS)
                  .run(PlayToken.parse(line.split(" ", -1)[1]), new Tally());
              now.append(line).append('\n').append(Play.ofCalls(adapter.rules().tap().calls()));
            });

    assertThat(now.toString()).isEqualTo(stored).contains("search depth");
  }

  private static GameTester tester(String more, String words) {
    return new GameTester(
        new Subject("game", Promise.WITNESS, false, Play.EXTENSION, List.of()),
        PlantedGame.adapter((words + " " + more).strip()));
  }

  private static Stream<Failure> failures(GameTester tester, int cases, Tally tally) {
    GameFuzzer fuzzer = tester.fuzzer();
    PlayToken settings = new PlayToken(PlayToken.NEWEST, "", 150, 0, 0);
    return IntStream.range(0, cases)
        .boxed()
        .flatMap(index -> fuzzer.run(fuzzer.token(settings, 1, index), tally).stream());
  }

  private static Outcome<Failure> run(GameTester tester, String file) {
    return tester.run(PlayReader.parse("a.play", file));
  }
}
