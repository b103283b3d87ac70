package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.rule.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HitRuleTest {
  private static final String START = "clear; enter 0 0 0 1 - other; now 0 0 1; leave 7;";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a lower bound | enter 1 3 0 1 - a; leave 5 | enter 2 3 3 4 - a; hit 5
      a weaker bound | enter 1 3 0 1 - a; leave 5 | enter 2 2 2 3 - a; hit 3
      an upper bound | enter 1 3 0 1 - a; leave -5 | enter 2 3 -5 -4 - a; hit -5
      two results for an exact value | enter 1 3 0 1 - a; leave 5; enter 1 3 5 6 - a; leave 5 | enter 1 3 0 9 - a; hit 5
      depths below 0 | enter 1 -3 0 1 - a; leave 5 | enter 1 0 0 1 - a; hit 5
      an extension | enter 1 2 0 1 - a; enter 2 2 -1 0 - b; leave 0; leave 0 | enter 1 3 0 1 - a; hit 0
      a depth raised by now | enter 1 2 0 1 - a; now 3 0 1; now 1 0 1; leave 5 | enter 1 3 0 1 - a; hit 5
      a depth lowered before the lookup | enter 1 2 0 1 - a; leave 5 | enter 1 3 0 1 - a; now 2 0 1; hit 5
      a window narrowed before the lookup | enter 1 2 0 1 - a; leave 5 | enter 1 2 0 9 - a; now 2 0 4; hit 5
      quiescence in check | enter 1 0 0 1 - a; enter 2 -1 -1 0 - b; leave 3; leave -3 | enter 1 1 0 1 - a; hit -3
      ProbCut | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; leave 30 | enter 1 3 119 120 - a; hit 130
      ProbCut in a node that is never left | enter 0 9 0 1 - r; enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; bestmove | enter 1 3 119 120 - a; hit 130
      a mate at any depth and another ply | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 9 0 1 - a; hit 994
      a stalemate at any depth | enter 1 1 -5 5 - a; leave 0 | enter 1 9 -5 5 - a; hit 0
      a win with only its lower bound | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 1 1 0 1000 - a; hit 996
      a mate at the edge of a window | mate 1000; enter 1 1 990 992 - a; leave 996 | enter 1 1 0 1 - a; hit 992
      a mate that fails hard | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 1 1 980 981 - a; hit 981
      a shift, where the mate score is unknown | enter 3 4 0 1 - a; leave 9994 | enter 1 4 0 1 - a; hit 9996
      floats | enter 1 3 -inf inf - a; leave 0.30000000000000004 | enter 1 3 -Infinity Infinity - a; hit 0.3
      an infinite value | enter 1 3 0 1 - a; leave inf | enter 1 3 0 1 - a; hit inf
      a tie that is taken for exact | enter 1 1 0 1 - c; enter 2 0 -1 0 - d; leave 4; leave -4; enter 1 3 5 9 - a; enter 2 2 -9 -5 - b; leave -5; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      """)
  void whatASoundSearchDoesIsBacked(String habit, String earlier, String hit) {
    assertThat(Traces.verdict(Traces.judge(START + earlier + ";" + hit + "; leave 1")))
        .isEqualTo("backed");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the horizon, stored as exact | backed | backed | enter 1 0 8 9 - a; leave 5 | enter 1 0 0 1 - a; hit 5
      a draw, stored as exact | backed | backed | enter 1 2 8 9 - a; leave 0 | enter 1 4 -3 -2 - a; hit 0
      an end of the game, stored as exact | backed | wrong-bound | enter 1 2 8 9 - a; leave 5 | enter 1 2 0 1 - a; hit 5
      an end of the game, stored for any depth | backed | wrong-depth | enter 1 1 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5
      one at the horizon, where other leaves are deepened | backed | wrong-depth | enter 1 0 0 9 - a; leave 5; DEEPENED | enter 1 4 0 9 - a; hit 5
      the same, if that shows only later | backed | wrong-depth | enter 1 0 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5; leave 5; DEEPENED; enter 0 1 0 9 - z
      a search that takes every leaf for final | wrong-depth | wrong-depth | enter 1 0 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5
      a horizon where the game goes on | wrong-depth | wrong-depth | enter 1 0 0 9 - a; leave 5; enter 1 1 0 9 - a; enter 2 0 -9 0 - b; leave -3; leave 3 | enter 1 4 0 9 - a; hit 5
      quiescence below the horizon | wrong-bound | wrong-bound | enter 1 0 8 9 - a; enter 1 0 8 9 - a; enter 2 0 -9 -8 - b; leave -5; leave 5; leave 5 | enter 1 0 0 1 - a; hit 5
      another value | unbacked-hit | unbacked-hit | enter 1 0 8 9 - a; leave 5 | enter 1 0 0 1 - a; hit 4
      a leaf that gave up | stored-after-stop | stored-after-stop | enter 1 0 8 9 - a; leave 5 stopped | enter 1 0 0 1 - a; hit 5
      """)
  void aLeafMayBeExact(String what, String inAnyGame, String inChess, String earlier, String hit) {
    Notation understood =
        new Notation() {
          @Override
          public void identify(Node node, Identity identity) {
            Notation.super.identify(node, identity);
            identity.isUnderstood = true;
          }
        };
    String deepened =
        "enter 0 2 0 9 - r; enter 1 0 -9 0 - x; leave -1; enter 1 1 -9 0 - x; enter 2 0 0 9 - y; leave 1; leave -1; leave 1";
    String lines = (START + earlier + ";" + hit + "; leave 1").replace("DEEPENED", deepened);
    assertThat(Traces.verdict(Traces.judgeWhole(lines, Notation.PLAIN))).isEqualTo(inAnyGame);
    assertThat(Traces.verdict(Traces.judgeWhole(lines, understood))).isEqualTo(inChess);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wrong-depth | enter 1 2 0 1 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      wrong-depth | enter 1 2 0 1 - a; enter 1 7 0 1 - a; leave 5 partial; leave 6 | enter 1 3 0 1 - a; hit 6
      wrong-depth | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; leave 30 | enter 1 4 119 120 - a; hit 130
      wrong-depth | enter 1 1 -5 5 - a; enter 2 0 -5 5 - b; leave 0; leave 0 | enter 1 9 -5 5 - a; hit 0
      wrong-bound | enter 1 3 8 9 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      wrong-bound | enter 1 3 0 1 - a; leave 5 | enter 1 3 0 9 - a; hit 5
      wrong-bound | enter 1 3 5 9 - a; enter 2 2 -9 -5 - b; leave -5; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      wrong-bound | enter 1 1 0 1 - c; enter 2 0 -1 0 - d; leave 4; leave -4; enter 1 3 5 9 - a; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      wrong-bound | enter 1 1 0 1 - c; enter 2 0 -1 0 - d; leave 4; leave -4; enter 1 3 5 6 - a; enter 2 2 -6 -5 - b; leave -5; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      mate-distance | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 1 0 1 - a; hit 996
      mate-distance | mate 1000; enter 3 1 0 1 - a; leave 994 | enter 1 1 0 1 - a; hit 994
      mate-distance | mate 1000; enter 3 1 0 1 - a; leave -994 | enter 1 1 0 1 - a; hit -994
      mate-distance | mate 999000000; enter 1 1 0 1 - a; leave 998999996 | enter 3 1 0 1 - a; hit 998999996
      stored-after-stop | enter 1 3 0 1 - a; leave - stopped | enter 1 3 0 1 - a; hit 5
      stored-partial-search | enter 1 3 0 1 - a; leave -5 partial | enter 1 3 0 1 - a; hit -5
      empty-slot | enter 1 3 0 1 1234000012340000 b; leave 0 | enter 1 0 0 1 abcdabcdabcd0000 a; hit 0
      empty-slot | clear | enter 1 0 0 1 0000abcdabcdabcd a; hit 0
      other-nodes-entry | enter 1 3 0 1 - b; leave 5 | enter 1 3 0 1 - a; hit 5
      other-nodes-entry | enter 1 3 0 1 - a; leave 5; clear | enter 1 3 0 1 - a; hit 5
      unbacked-hit | enter 1 3 0 1 - a; leave 4 | enter 1 3 0 1 - a; hit 5
      unbacked-hit | enter 1 2 0 1 - a; leave 5; enter 1 3 8 9 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      """)
  void aHitIsNamedByWhatAloneExplainsItAndItsOwnTraceSaysTheSame(
      String cause, String earlier, String hit) {
    Judgement judgement = Traces.judge(START + earlier + ";" + hit + "; leave 1");
    assertThat(Traces.verdict(judgement)).isEqualTo(cause);
    String minimal = judgement.exhibits().get(0).trace();
    assertThat(minimal).doesNotContain("other");
    assertThat(Traces.verdict(Traces.judgeText(minimal, 1 << 26))).isEqualTo(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stopped", "partial"})
  void nothingIsJudgedInASpoiledNode(String mark) {
    Judgement judgement =
        Traces.judge("enter 0 1 0 1 aa a; leave 1; enter 0 3 0 1 bb a; hit 5; leave 5 " + mark);
    assertThat(Traces.verdict(judgement)).isEqualTo("unjudged");
    assertThat(judgement.count(Judgement.NOT_JUDGED)).isOne();
  }

  @Test
  void pastTheMemoryNoHitIsCalledUnbacked() {
    Judgement judgement = Traces.judgeText(Traces.of(Traces.backed(20_000)), 300_000);
    assertThat(Traces.verdict(judgement)).isEqualTo("backed");
    assertThat(judgement.count(Judgement.PAST_MEMORY))
        .isPositive()
        .isEqualTo(20_000 - judgement.count(Judgement.BACKED));
  }

  @ParameterizedTest
  @CsvSource({"1000, 0", "998, 1"})
  void theMateScoreIsAskedForOnlyWhereWinsDiffer(int otherWin, long likeMates) {
    assertThat(
            Traces.judge(
                    "enter 0 1 0 1 - b; leave "
                        + otherWin
                        + "; enter 0 1 0 1 - a; leave 1000; enter 0 1 0 1 - a; hit 1000; leave 1000")
                .count(Judgement.LIKE_MATES))
        .isEqualTo(likeMates);
  }
}
