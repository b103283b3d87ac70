package io.ttfuzz.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.search.OwnTableSearch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds scripted answers to their verdicts, through the Java API. */
class JudgeTest {
  /** The first move mates in 3 plies by e's second move; the second mates in 5; the third draws. */
  private static final String GAME =
      "a 0 W b c d\nb 0 B e\nc 0 B f\nd 0 B\ne 0 W d m\nf 0 W b\nm 0 B\n@mate m\n";

  private record Scripted(int value, int move, List<Integer> line, boolean alwaysGivesMove)
      implements OwnTableSearch {
    @Override
    public boolean interruptible() {
      return true;
    }

    @Override
    public int scoreOfMate() {
      return 1000;
    }

    @Override
    public Searcher newGame(Game game) {
      return new Searcher() {
        @Override
        public Result search(Step.Call call) {
          return new Result(value, move);
        }

        @Override
        public List<Integer> lastLine() {
          return line;
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      WITNESS | depth=6           | 997  | 0  | 0 0 1   | passes
      WITNESS | depth=6           | 997  | -1 | 0 0     | passes
      WITNESS | depth=6           | 997  | 0  | 0 -1 7  | passes
      WITNESS | depth=6           | 997  | -1 |         | MISSING []
      WITNESS | depth=6           | 997  | 1  |         | UNJUSTIFIED [1]
      WITNESS | depth=6           | 997  | 3  |         | ILLEGAL [3]
      WITNESS | depth=6           | 997  | 0  | 0 0 0   | UNJUSTIFIED [0, 0, 0]
      WITNESS | depth=6           | 997  | 0  | 0 1 1   | ILLEGAL [0, 1]
      WITNESS | depth=6           | 997  | 0  | 0 0 1 0 | ILLEGAL [0, 0, 1, 0]
      WITNESS | depth=6           | 997  | 0  | 1       | OTHER_LINE [0, 1]
      WITNESS | depth=6           | 995  | 1  |         | unsound value
      WITNESS | depth=2           | 997  | 0  | 0 0 0   | passes
      WITNESS | depth=6 beta=M5   | 995  | 1  | 1 0 0 0 0 | passes
      WITNESS | depth=6 beta=M5   | 995  | -1 | 2       | UNJUSTIFIED [2]
      WITNESS | depth=6 alpha=M3  | 997  | -1 |         | passes
      WITNESS | depth=6 alpha=M3  | 997  | 2  | 2 0     | ILLEGAL [2, 0]
      WITNESS | depth=6 stop=2    | 5    | 9  | 8       | passes
      WITNESS | depth=0           | 0    | -1 |         | passes
      MATES   | depth=6           | 17   | 2  |         | passes
      MATES   | depth=6           | 993  | 1  | 1 0 0 0 0 | passes
      MATES   | depth=6           | 997  | 0  | 0 0 0   | passes
      MATES   | depth=6           | 999  | 0  |         | unsound value
      MATES   | depth=6           | -990 | 0  |         | unsound value
      MATES   | depth=6 alpha=M1  | 999  | -1 |         | passes
      MATES   | depth=6           | 993  | 2  |         | UNJUSTIFIED [2]
      MATES   | depth=6           | 17   | 2  | 2 0     | ILLEGAL [2, 0]
      """)
  void movesAndLinesMustGoWithTheValue(
      Promise promise, String call, int value, int move, String line, String outcome) {
    List<Integer> moves =
        line == null ? List.of() : Stream.of(line.split(" ")).map(Integer::valueOf).toList();
    Violation violation =
        examiner(promise, new Scripted(value, move, moves, true))
            .violation(CaseFile.parse(GAME + "@search a " + call));
    assertThat(
            violation instanceof Violation.Move bad
                ? bad.flaw() + " " + bad.moves()
                : violation == null ? "passes" : violation.signature().toString())
        .isEqualTo(outcome);
  }

  @Test
  void aMissingMoveIsAFindingOnlyIfMovesArePromised() {
    assertThat(
            examiner(Promise.WITNESS, new Scripted(997, -1, List.of(), false))
                .violation(CaseFile.parse(GAME)))
        .isNull();
  }

  @Test
  void aMoveIsJudgedThoughNoneIsPromisedAndALeafNeedsNone() {
    assertThat(
            examiner(Promise.WITNESS, new Scripted(0, 0, List.of(), false))
                .violation(CaseFile.parse("a 0 W b c\nb -5 B\nc 0 B")))
        .isInstanceOf(Violation.Move.class);
    assertThat(
            examiner(Promise.WITNESS, new Scripted(0, -1, List.of(), true))
                .violation(CaseFile.parse("a 0\n@search a depth=2")))
        .isNull();
  }

  @Test
  void aLineIsNotHeldAgainstTheNextCall() {
    Judge judge = new Judge(Oracle.of(CaseFile.parse("a 0 W b\nb 0 B").game()), Promise.WITNESS);
    judge.called(0, new Step.Call(0, -1, 1, 1, 0));
    judge.line(new int[] {0}, 1);
    judge.returned(0, 0, 0);
    judge.called(1, new Step.Call(1, -1, 1, 1, 0));
    judge.returned(0, -1, 0);
    assertThat(judge.takeTally().callVerdicts).containsExactly(2, 0, 0, 0);
  }

  @Test
  void aBadMoveCountsInTheVerdictOfItsCall() {
    Examiner examiner = examiner(Promise.WITNESS, new Scripted(997, 2, List.of(), true));
    Tally tally =
        examiner
            .outcome(CaseFile.parse(GAME + "@search a\n@search a alpha=M3\n@search a beta=0"))
            .tally();
    assertThat(tally.callVerdicts).containsExactly(1, 0, 0, 2);
    assertThat(tally.moveVerdicts).containsExactly(0, 0, 0, 2);
    assertThat(tally.failures).isOne();
    assertThat(tally.unexpected).isOne();
  }

  @Test
  void underMatesOnlyCallsThatClaimOneAreCounted() {
    Examiner examiner = examiner(Promise.MATES, new Scripted(997, 0, List.of(), true));
    Examiner.Played played =
        examiner.outcome(CaseFile.parse(GAME + "@search a\n@search a alpha=M3"));
    assertThat(played.violation()).isNull();
    assertThat(played.tally().callVerdicts).containsExactly(1, 0, 0, 0);
  }

  private static Examiner examiner(Promise promise, Scripted search) {
    return new Examiner("scripted", promise, new UserPlayer(() -> search));
  }
}
