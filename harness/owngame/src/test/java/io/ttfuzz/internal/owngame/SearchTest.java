package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.testkit.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kalah free-turns shuffles",
        "kalah whites-evals whites-results says-white",
        "reversi free-turns",
        "noughts mirrors",
        "connect 32-bits",
        "reversi floats",
        "noughts quick-wins says-win",
        "connect solves",
        "kalah only-moves free-turns",
        "reversi even"
      })
  void aSoundSearchHasNoFindingAndTheRunShowsWhatItJudged(String words) {
    Tally tally = new Tally();
    assertThat(Runs.failures(PlantedGame.adapter(words), 5, tally).toList()).isEmpty();
    assertThat(tally.counts).containsEntry("regions", 5L);
    assertThat(tally.counts.get("calls")).isGreaterThan(150);
    assertThat(tally.counts.get("resultsFromDeeper")).isPositive();
    assertThat(tally.counts.get("transpositionsCompared")).isPositive();
    assertThat(tally.unjudgedCases).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "connect fail-low-exact, VALUE, wrong-value, 2",
    "kalah fail-high-exact free-turns, VALUE, wrong-value, 2",
    "reversi one-ply-too-shallow, VALUE, wrong-value, 2",
    "kalah floats truncates, VALUE, wrong-value, 2",
    "noughts first-move, MOVE, wrong-move, 1",
    "noughts only-moves first-move, MOVE, wrong-move, 1",
    "reversi even one-ply-too-shallow fail-low-exact, VALUE, wrong-value, 2",
    "noughts no-such-move, MOVE, illegal-move, 1"
  })
  void aFaultIsShrunkAndGetsNoAdvice(String words, FailureKind kind, String cause, int calls) {
    Finding finding = Runs.firstFinding(PlantedGame.adapter(words), kind);
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(finding.repeat()).isEqualTo(Repeat.STEADY);
    assertThat(Runs.play(finding).calls()).hasSize(calls);
    assertThat(finding.size().nodes()).isLessThan(80);
    assertThat(Runs.text(finding))
        .doesNotContain("What to change")
        .contains(calls == 1 ? "The table was empty" : "It fails on what call 1 left behind");
    String file = finding.failure().text();
    assertThat(Runs.check(PlantedGame.adapter(words), file).cause()).isEqualTo(cause);
    assertThat(Runs.status(PlantedGame.adapter(words.split(" ", -1)[0]), file))
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aSearchThatShufflesItsMovesStillGetsASmallCase() {
    Finding finding =
        Runs.firstFinding(
            PlantedGame.adapter("connect fail-high-exact shuffles"), FailureKind.VALUE);
    assertThat(Runs.play(finding).calls()).hasSize(2);
    assertThat(Runs.text(finding)).contains("On an empty table the call passes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      reversi whites-evals whites-results | whites-view           | Give the adapter the word 'white'
      reversi says-white                  | whites-view           | Take the word 'white' from
      reversi whites-evals                | whites-view           | negate what 'evaluate' returns
      kalah whites-results                | whites-view           | negate what 'search' returns
      noughts quick-wins                  | wins-scored-otherwise | the word 'win N'
      """)
  void numbersThatAreMeantOtherwiseAreCalledThat(String words, String cause, String advice) {
    Finding finding = Runs.firstFinding(PlantedGame.adapter(words), FailureKind.VALUE);
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(Runs.text(finding)).contains(advice);
  }

  @Test
  void theReportNamesTheCallThatMattersAndTheLineThatShowsIt() {
    String file =
        "search depth 1 after 8 4 0 1\nsearch depth 1 after 0 4 1 2\nsearch depth 2 after 0 4 1 2";
    assertThat(Runs.text(Runs.check(PlantedGame.adapter("noughts one-ply-too-shallow"), file)))
        .startsWith("In call 3, the search of depth 2 for White returned")
        .contains(
            "goes on with 6 ",
            "On an empty table the call passes. It fails on what call 2 left behind.")
        .contains("justified.\n    XXO\n    .O.\n    ...\n    after 0 4 1 2\n- ");
  }

  @Test
  void anExtraTurnKeepsItsSideInWhatCanBeJustified() {
    PlantedGame game =
        new PlantedGame("kalah") {
          @Override
          public Toy start() {
            return new Toy(Toy.Type.KALAH, List.of(1, 0, 0, 0, 0, 1, 5, 0, 0, 0, 0, 0, 1, 0), true);
          }

          @Override
          public Result search(Toy toy, int depth) {
            return Result.of(-6);
          }
        };
    assertThat(Runs.text(Runs.check(Runs.adapter(game), "search depth 1")))
        .contains("but only 6 can be justified");
  }

  @Test
  void aNaNBesideAMoveIsNoMoveAlone() {
    PlantedGame game =
        new PlantedGame("noughts") {
          @Override
          public Result search(Toy toy, int depth) {
            return new Result(Double.NaN, 4);
          }
        };

    assertThat(Runs.text(Runs.check(Runs.adapter(game), "search depth 1")))
        .contains("got NaN from 'search'");
  }

  @Test
  void aSearchThatThrowsIsAFinding() {
    PlantedGame game =
        new PlantedGame("noughts") {
          @Override
          public Result search(Toy toy, int depth) {
            return super.search(toy, depth + 0 / (3 - depth));
          }
        };
    Finding finding = Runs.firstFinding(Runs.adapter(game), FailureKind.CRASH);
    assertThat(finding.cause()).isEqualTo("arithmeticexception");
    assertThat(Runs.play(finding).calls())
        .singleElement()
        .extracting(Play.Call::depth)
        .isEqualTo(3);
    assertThat(Runs.text(finding)).contains("/ by zero", "SearchTest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      noughts | search depth 1 after 0 0       | '0' is no legal move after 0
      noughts | search depth 1 after 0 3 1 4 2 | the game is over after 0 3 1 4 2
      noughts | key after 9                    | '9' is no legal move at the start
      noughts | key after 1                    | one position has no other
      """)
  void aCaseThatCannotBeJudgedDoesNotPass(String words, String file, String reason) {
    assertThat(Runs.run(PlantedGame.adapter(words), file).whyNotJudged())
        .get()
        .asString()
        .startsWith(reason);
  }

  /** All that a token makes ttfuzz ask must stay as it was released. */
  @Test
  void aTokenAsksWhatItAlwaysDid() throws IOException {
    String stored = Files.readString(Fixtures.file("format-3/own-game-tokens.txt"));

    assertThat(Runs.askedBy(stored)).isEqualTo(stored).isNotEmpty();
  }
}
