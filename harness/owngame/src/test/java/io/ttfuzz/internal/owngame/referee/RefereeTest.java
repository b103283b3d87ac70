package io.ttfuzz.internal.owngame.referee;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Convention;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.search.OwnGame;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefereeTest {
  /** Each line is a position: its name, its side, its eval for that side, and where it leads. */
  private static final String GAME =
      """
      top    w 0  left right again
      left   b -2 deep
      right  b -1
      again  w -9 last
      deep   w 6
      last   b 3
      """;

  private static final class Listed implements OwnGame<String, String> {
    @Override
    public String start() {
      return "top";
    }

    @Override
    public List<String> moves(String name) {
      return words(name).subList(3, words(name).size());
    }

    @Override
    public String play(String name, String move) {
      return move;
    }

    @Override
    public boolean whiteToMove(String name) {
      return words(name).get(1).equals("w");
    }

    @Override
    public double evaluate(String name) {
      return Double.parseDouble(words(name).get(2));
    }

    @Override
    public String show(String name) {
      return name;
    }

    @Override
    public Object key(String name) {
      return name;
    }

    private static List<String> words(String name) {
      return GAME.lines()
          .map(line -> List.of(line.split(" +")))
          .filter(line -> line.get(0).equals(name))
          .findFirst()
          .orElseThrow();
    }
  }

  private final PositionGraph graph = new PositionGraph(new Rules(() -> Wire.to(new Listed())));
  private final Region region = Region.below(graph, List.of(graph.start()), 10).orElseThrow();
  private final Convention forTheMover = new Convention(false, false, Double.POSITIVE_INFINITY);
  private final RegionReferee referee = new RegionReferee(region, forTheMover);

  @ParameterizedTest
  @CsvSource({
    "top,   1, 2,  ,      AGREES,",
    "top,   1, 2,  left,  AGREES,",
    "top,   1, 6,  left,  WITNESSED,",
    "top,   2, 6,  left,  AGREES,",
    "top,   1, 3,  ,      BRACKETED, WRONG_VALUE",
    "top,   1, 4,  left,  BRACKETED, WRONG_VALUE",
    "top,   1, 7,  ,      UNSOUND,   WRONG_VALUE",
    "top,   2, 2,  ,      UNSOUND,   WRONG_VALUE",
    "top,   1, 2,  right, UNSOUND,   WRONG_MOVE",
    "top,   1, 2,  again, UNSOUND,   WRONG_MOVE",
    "top,   1, 2,  away,  UNSOUND,   ILLEGAL_MOVE",
    "left,  1, -6, deep,  AGREES,",
    "again, 1, -3, last,  AGREES,"
  })
  void anAnswerPassesOnlyWithAWitness(
      String at, int depth, double value, String move, Verdict verdict, Flaw flaw) {
    PlayRuling ruling = rule(referee, at, depth, new Answer.Found(value, move));
    assertThat(ruling).returns(verdict, PlayRuling::verdict).returns(flaw, PlayRuling::flaw);
    assertThat(ruling.has(new Signature(FailureKind.VALUE, verdict)))
        .isEqualTo(flaw == Flaw.WRONG_VALUE);
  }

  @ParameterizedTest
  @CsvSource({
    "1, left, AGREES,",
    "2, left, AGREES,",
    "1, right, UNSOUND, WRONG_MOVE",
    "1, again, UNSOUND, WRONG_MOVE",
    "1, away, UNSOUND, ILLEGAL_MOVE"
  })
  void aMoveAloneIsRightIfItCanBeTheBest(int depth, String move, Verdict verdict, Flaw flaw) {
    assertThat(rule(referee, "top", depth, new Answer.Found(Double.NaN, move)))
        .returns(verdict, PlayRuling::verdict)
        .returns(flaw, PlayRuling::flaw);
  }

  @Test
  void theSurestMoveCountsTheLeastThatEachCanGive() {
    assertThat(referee.surestMove(graph.start(), 1)).isEqualTo(Map.entry("left", 2.0));
    assertThat(referee.surestMove(graph.start(), 2)).isEqualTo(Map.entry("left", 6.0));
  }

  @ParameterizedTest
  @CsvSource({"TIMED_OUT, TIMEOUT", "THREW, CRASH"})
  void noAnswerIsUnsound(MissingAnswer.Reason reason, Flaw flaw) {
    assertThat(rule(referee, "top", 1, new Answer.Missing(new MissingAnswer(reason, "", ""))))
        .returns(Verdict.UNSOUND, PlayRuling::verdict)
        .returns(flaw, PlayRuling::flaw);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      top   | 1 | 5  |       | [2.0, 6.0]   | 6  | left deep  | false
      top   | 1 | 3  |       | [2.0, 6.0]   | 2  | left       | true
      top   | 1 | 2  | right | [1.0]        | 1  | right      | true
      top   | 1 | 2  | again | [-9.0, -3.0] | -3 | again last | true
      top   | 3 | 6  | again | [-3.0]       | -3 | again last | true
      left  | 1 | 0  |       | [-6.0]       | -6 | deep       | true
      """)
  void whatIsJustifiedComesInTheAdaptersNumbers(
      String at,
      int depth,
      double value,
      String move,
      String values,
      double nearest,
      String line,
      boolean isAnEval) {
    Answer.Found found = new Answer.Found(value, move);
    RegionReferee.Justified justified = referee.justified(rule(referee, at, depth, found), found);
    assertThat(justified.values()).hasToString(values);
    assertThat(justified)
        .returns(nearest, RegionReferee.Justified::nearest)
        .returns(isAnEval, RegionReferee.Justified::isAnEval);
    assertThat(justified.line()).map(Map.Entry::getKey).containsExactly(line.split(" "));
    assertThat(justified.line())
        .allMatch(step -> step.getValue().view.text().equals(step.getKey()));
  }

  @Test
  void aResultFromWhitesViewIsTurnedForBlack() {
    Convention whites = new Convention(false, true, Double.POSITIVE_INFINITY);
    RegionReferee turning = new RegionReferee(region, whites);
    assertThat(turning)
        .returns(whites, RegionReferee::convention)
        .returns(region, RegionReferee::region);
    assertThat(rule(turning, "left", 1, new Answer.Found(6, null)).flaw()).isNull();
    assertThat(rule(turning, "left", 1, new Answer.Found(-6, null)).flaw())
        .isEqualTo(Flaw.WRONG_VALUE);
  }

  @Test
  void anExtraTurnIsOnePlyOfThePlainValue() {
    Ranks ranks = new Ranks(DoubleStream.of(1, 2, 3, 6, 9));
    assertThat(IntStream.range(0, 4).map(depth -> referee.plainValue(graph.start(), depth)))
        .containsExactly(0, ranks.of(2), ranks.of(6), ranks.of(6));
  }

  @Test
  void roundingIsAllowedForButWholeNumbersStayApart() {
    Ranks ranks =
        new Ranks(
            DoubleStream.of(
                0.1 + 0.2, 0.3, -2.5, 1_000_000, 1_000_001, 1e9 + 1, Double.NEGATIVE_INFINITY));
    assertThat(
            DoubleStream.of(
                    1e-17,
                    0.2,
                    0.3f,
                    -0.3,
                    2.5,
                    3,
                    1_000_000,
                    1_000_001,
                    (float) (1e9 + 1),
                    1e300,
                    Double.POSITIVE_INFINITY)
                .mapToInt(ranks::of))
        .containsExactly(0, 1, 2, -2, 4, 5, 6, 8, 10, 11, 12);
  }

  private PlayRuling rule(RegionReferee by, String at, int depth, Answer answer) {
    GraphPosition position =
        region.positions().stream()
            .filter(each -> each.view.text().equals(at))
            .findFirst()
            .orElseThrow();
    return by.rule(new Play.Call(position.moves, depth), position, answer);
  }
}
