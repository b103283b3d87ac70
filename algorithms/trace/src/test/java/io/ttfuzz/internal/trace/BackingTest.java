package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule for one hit, and each leniency of it. */
class BackingTest {
  private static final String START = "clear; enter 0 0 0 1 - other; now 0 0 1; leave 7;";
  private static final String FAILS_SOFT =
      "enter 1 1 0 1 - c; enter 2 0 -1 0 - d; leave 4; leave -4";
  private static final String TIES =
      "enter 2 2 -9 -5 - b; leave -5; enter 2 2 -6 -5 - e; leave -5; leave 5";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a lower bound | | enter 1 3 0 1 - a; leave 5 | enter 2 3 3 4 - a; hit 5
      a weaker bound | | enter 1 3 0 1 - a; leave 5 | enter 2 2 2 3 - a; hit 3
      an upper bound | | enter 1 3 0 1 - a; leave -5 | enter 2 3 -5 -4 - a; hit -5
      a value at beta is a lower bound | | enter 1 3 0 5 - a; leave 5 | enter 1 3 4 5 - a; hit 5
      a value at alpha is an upper bound | | enter 1 3 5 9 - a; leave 5 | enter 1 3 5 6 - a; hit 5
      two results for an exact value | | enter 1 3 0 1 - a; leave 5; enter 1 3 5 6 - a; leave 5 | enter 1 3 0 9 - a; hit 5
      depths below 0 | | enter 1 -3 0 1 - a; leave 5 | enter 1 0 0 1 - a; hit 5
      an empty window | | enter 1 3 0 1 - a; leave 9 | enter 1 3 5 5 - a; hit 5
      a depth raised by now | | enter 1 2 0 1 - a; now 3 0 1; now 1 0 1; leave 5 | enter 1 3 0 1 - a; hit 5
      a depth lowered before the lookup | | enter 1 2 0 1 - a; leave 5 | enter 1 3 0 1 - a; now 2 0 1; hit 5
      a window narrowed before the lookup | | enter 1 2 0 1 - a; leave 5 | enter 1 2 0 9 - a; now 2 0 4; hit 5
      an infinite value | | enter 1 3 0 1 - a; leave inf | enter 1 3 0 1 - a; hit inf
      a mate at another ply | | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 1 0 1 - a; hit 994
      a loss at another ply | | mate -1000; enter 3 1 0 1 - a; leave -994 | enter 1 1 0 1 - a; hit -996
      a mate as a plain bound | | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 1 0 1 - a; hit 7
      an older result that needs none | | enter 1 3 0 1 - a; leave 5; enter 1 2 0 1 - a; enter 2 2 -1 0 - b; leave -5; leave 5 | enter 1 3 0 1 - a; hit 5
      an extension | depth-of-a-child | enter 1 2 0 1 - a; enter 2 2 -1 0 - b; leave 0; leave 0 | enter 1 3 0 1 - a; hit 0
      quiescence in check | depth-of-a-child | enter 1 0 0 1 - a; enter 2 -1 -1 0 - b; leave 3; leave -3 | enter 1 1 0 1 - a; hit -3
      ProbCut | bound-of-one-move | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; leave 30 | enter 1 3 119 120 - a; hit 130
      ProbCut in a node that is never left | bound-of-one-move | enter 0 9 0 1 - r; enter 1 6 0 1 - a; enter 2 2 -2 -1 - b; leave -2; bestmove | enter 1 3 1 2 - a; hit 2
      a cutoff at just beta that is never left | bound-of-one-move | enter 0 9 0 1 - r; enter 1 6 0 1 - a; enter 2 2 -1 0 - b; leave -1; bestmove | enter 1 3 0 1 - a; hit 1
      a move that raised alpha before a stop | bound-of-one-move | enter 1 3 0 9 - a; enter 2 2 -9 0 - b; leave -4; leave - stopped | enter 1 3 3 4 - a; hit 4
      a deeper move than its node | bound-of-one-move | enter 1 3 0 9 - a; enter 2 2 -9 0 - b; now 5 -9 0; leave -4; leave 4 | enter 1 6 3 4 - a; hit 4
      White's move | bound-of-one-move | enter 1 3 2 9 - a; enter 2 2 2 9 - b; now 5 2 9; leave 4; leave 4 | enter 1 6 3 4 - a; hit 4
      Black's move | bound-of-one-move | enter 1 3 2 9 - a; enter 2 2 2 9 - b; now 5 2 9; leave 4; leave 4 | enter 1 6 4 5 - a; hit 4
      White's move beyond a hard beta | bound-of-one-move | enter 1 3 2 9 - a; enter 2 2 2 9 - b; leave 12; leave 9 | enter 1 3 11 12 - a; hit 12
      Black's move beyond a hard alpha | bound-of-one-move | enter 1 3 2 9 - a; enter 2 2 2 9 - b; leave 1; leave 2 | enter 1 3 1 2 - a; hit 1
      a tie that is taken for exact | tie-as-exact | FAILS_SOFT; enter 1 3 5 9 - a; TIES | enter 1 3 4 5 - a; hit 5
      a mate at any depth | mate-at-any-depth | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 9 0 1 - a; hit 994
      a win that may be a mate at any depth | mate-at-any-depth | mate 30000; enter 1 1 0 1 - a; leave 29000 | enter 1 9 0 1 - a; hit 29000
      a large value at any depth | mate-at-any-depth | enter 1 1 0 1 - z; leave 1028; enter 1 1 0 1 - a; leave 900 | enter 1 9 0 1 - a; hit 900
      a win with only its lower bound | mate-with-one-bound | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 1 1 0 1000 - a; hit 996
      a loss with only its upper bound | mate-with-one-bound | mate 1000; enter 1 1 0 1 - a; leave -996 | enter 1 1 -1000 0 - a; hit -996
      a mate at an earlier beta | mate-at-an-edge | mate 1000; enter 1 1 0 992 - a; leave 996 | enter 1 1 0 1 - a; hit 992
      a mate at an earlier alpha | mate-at-an-edge | mate 1000; enter 1 1 -992 0 - a; leave -996 | enter 1 1 0 1 - a; hit -992
      a mate at a beta that was left | mate-at-an-edge | mate 1000; enter 1 1 0 992 - a; now 1 0 5; leave 996 | enter 1 1 0 1 - a; hit 992
      a mate at an alpha that was left | mate-at-an-edge | mate 1000; enter 1 1 -992 0 - a; now 1 -5 0; leave -996 | enter 1 1 0 1 - a; hit -992
      a mate at a narrowed beta | mate-at-an-edge | mate 1000; enter 1 1 0 5 - a; now 1 0 992; leave 996 | enter 1 1 0 1 - a; hit 992
      a mate at a narrowed alpha | mate-at-an-edge | mate 1000; enter 1 1 -5 0 - a; now 1 -992 0; leave -996 | enter 1 1 0 1 - a; hit -992
      a mate at its own beta | mate-at-an-edge | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 1 1 980 981 - a; hit 981
      a mate at its own alpha | mate-at-an-edge | mate 1000; enter 1 1 0 1 - a; leave -996 | enter 1 1 -981 -980 - a; hit -981
      a shift, where the mate score is unknown | shift-by-plies | enter 3 4 0 1 - a; leave 9994 | enter 1 4 0 1 - a; hit 9996
      a shift of a small win | shift-by-plies | enter 3 4 0 1 - a; leave 5 | enter 1 4 0 1 - a; hit 7
      a bound by a shift | shift-by-plies | enter 4 4 0 1 - a; leave 49 | enter 1 4 0 1 - a; hit 50
      a win that is not adjusted | win-not-adjusted | mate 30000; enter 1 4 0 1 - a; leave 29935 | enter 3 4 0 1 - a; hit 29935
      floats | rounding | enter 1 3 -inf inf - a; leave 0.30000000000000004 | enter 1 3 -Infinity Infinity - a; hit 0.3
      a float at an earlier edge | | enter 1 3 0.30000000000000004 9 - a; leave 0.3 | enter 1 3 0 0.1 - a; hit 0.3
      a float at its own alpha | | enter 1 3 0.4 9 - a; leave 0.3 | enter 1 3 0.3 9 - a; hit 0.30000000000000004
      a float at its own beta | | enter 1 3 0 0.1 - a; leave 0.4 | enter 1 3 0 0.30000000000000004 - a; hit 0.3
      a whole number beyond a float | rounding | enter 1 3 0 1 - a; leave 16777216 | enter 1 3 0 1 - a; hit 16777217
      a stalemate at any depth | draw-at-any-depth | enter 1 1 -5 5 - a; leave 0 | enter 1 9 -5 5 - a; hit 0
      a position of the game | draw-of-the-game | played a; played b | enter 1 9 -5 5 - a; hit 0
      one of a game that was taken back | draw-of-the-game | played a; enter 0 1 0 1 - a; leave 3; played b | enter 1 9 -5 5 - a; hit 0
      one of the game that was stopped | draw-of-the-game | played a; enter 0 9 0 1 - a; leave 0 stopped | enter 1 9 -5 5 - a; hit 0
      """)
  void whatASoundSearchDoesIsBackedAndItsLeniencyIsCounted(
      String habit, String leniency, String earlier, String hit) {
    Judgement judgement = judge(earlier, hit);
    assertThat(Traces.withLeniencies(judgement))
        .isEqualTo("backed" + (leniency == null ? "" : " " + leniency));
    assertThat(judgement.leniencies.values()).allMatch(times -> times == 1);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      too shallow | wrong-depth | enter 1 2 0 1 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      a deeper partial search | wrong-depth | enter 1 2 0 1 - a; enter 1 7 0 1 - a; leave 5 partial; leave 6 | enter 1 3 0 1 - a; hit 6
      ProbCut at its node's depth | wrong-depth | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; leave 30 | enter 1 4 119 120 - a; hit 130
      a draw that had moves | wrong-depth | enter 1 1 -5 5 - a; enter 2 0 -5 5 - b; leave 0; leave 0 | enter 1 9 -5 5 - a; hit 0
      a value far from a mate | wrong-depth | mate 30000; enter 1 1 0 1 - a; leave 28999 | enter 1 9 0 1 - a; hit 28999
      a value below any mate | wrong-depth | enter 1 1 0 1 - a; leave 899 | enter 1 9 0 1 - a; hit 899
      a fail-low as a lower bound | wrong-bound | enter 1 3 8 9 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      a fail-high as exact | wrong-bound | enter 1 3 0 1 - a; leave 5 | enter 1 3 0 9 - a; hit 5
      a value at beta as an upper bound | wrong-bound | enter 1 3 0 5 - a; leave 5 | enter 1 3 5 6 - a; hit 5
      a tie where it fails hard | wrong-bound | enter 1 3 5 9 - a; TIES | enter 1 3 4 5 - a; hit 5
      a tie where only a leaf fails soft | wrong-bound | enter 1 1 0 1 - c; leave -4; enter 1 3 5 9 - a; TIES | enter 1 3 4 5 - a; hit 5
      a tie where only quiescence fails soft | wrong-bound | enter 1 0 0 1 - c; enter 2 0 -1 0 - d; leave 4; leave -4; enter 1 3 5 9 - a; TIES | enter 1 3 4 5 - a; hit 5
      one tie | wrong-bound | FAILS_SOFT; enter 1 3 5 9 - a; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      ties in a null window | wrong-bound | FAILS_SOFT; enter 1 3 5 6 - a; enter 2 2 -6 -5 - b; leave -5; enter 2 2 -6 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      ties that were searched wide | wrong-bound | FAILS_SOFT; enter 1 3 5 9 - a; enter 2 2 -9 -5 - b; leave -5; enter 2 2 -7 -5 - e; leave -5; leave 5 | enter 1 3 4 5 - a; hit 5
      a mate that is not adjusted | mate-distance | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 3 1 0 1 - a; hit 996
      a weaker mate | mate-distance | mate 1000; enter 3 1 0 1 - a; leave 994 | enter 1 1 0 1 - a; hit 994
      a weaker loss | mate-distance | mate 1000; enter 3 1 0 1 - a; leave -994 | enter 1 1 0 1 - a; hit -994
      the furthest sure mate | mate-distance | mate 30000; enter 1 4 0 1 - a; leave 29936 | enter 3 4 0 1 - a; hit 29936
      a mate at the root | mate-distance | mate 1000; enter 1 1 0 1 - a; leave 996 | enter 1 1 0 1 - a; hit 1000
      a huge mate score | mate-distance | mate 999000000; enter 1 1 0 1 - a; leave 998999996 | enter 2 1 0 1 - a; hit 998999996
      an edge that is not adjusted | mate-distance | mate 1000; enter 3 1 991 992 - a; leave 70 | enter 3 1 995 996 - a; hit 988
      a stop without a value | stored-after-stop | enter 1 3 0 1 - a; leave - stopped | enter 1 3 0 1 - a; hit 5
      a stop with another value | stored-after-stop | enter 1 3 0 1 - a; leave 0 stopped | enter 1 3 0 1 - a; hit 5
      a stop in an old game's position | stored-after-stop | played a; enter 0 9 0 1 - a; leave 0 stopped; played b | enter 1 9 -5 5 - a; hit 0
      a stop without a value, beside a shallow search | unbacked-hit | enter 1 2 0 1 - a; leave 5; enter 1 3 0 1 - a; leave - stopped | enter 1 3 0 1 - a; hit 5
      a stop with the value, beside a shallow search | unbacked-hit | enter 1 2 0 1 - a; leave 5; enter 1 3 0 1 - a; leave 5 stopped | enter 1 3 0 1 - a; hit 5
      a stop with another value, beside a shallow search | wrong-depth | enter 1 2 0 1 - a; leave 5; enter 1 3 0 1 - a; leave 0 stopped | enter 1 3 0 1 - a; hit 5
      a mate that only a partial search had at that distance | unbacked-hit | mate 1000; enter 1 1 0 1 - a; leave 996; enter 1 1 0 1 - a; leave 990 partial | enter 1 1 0 1 - a; hit 990
      a partial search | stored-partial-search | enter 1 3 0 1 - a; leave -5 partial | enter 1 3 0 1 - a; hit -5
      the same beside a stop | stored-partial-search | enter 1 3 0 1 - a; leave -5 partial; enter 1 3 0 1 - a; leave 0 stopped | enter 1 3 0 1 - a; hit -5
      zeros at the low end | empty-slot | enter 1 3 0 1 1234000012340000 b; leave 0 | enter 1 0 0 1 abcdabcdabcd0000 a; hit 0
      zeros at the high end | empty-slot | clear | enter 1 0 0 1 0000abcdabcdabcd a; hit 0
      zeros at the high end of a short key | empty-slot | clear | enter 1 0 0 1 0000abcd a; hit 0
      too few zeros | other-nodes-entry | clear | enter 1 0 0 1 0001abcdabcd1000 a; hit 0
      zeros with another value | other-nodes-entry | clear | enter 1 0 0 1 0000abcdabcdabcd a; hit 1
      another position | other-nodes-entry | enter 1 3 0 1 - b; leave 5 | enter 1 3 0 1 - a; hit 5
      a result from before a clear | other-nodes-entry | enter 1 3 0 1 - a; leave 5; clear | enter 1 3 0 1 - a; hit 5
      a game from before a clear | other-nodes-entry | played a; clear | enter 1 3 0 1 - a; hit 0
      a position of the game that is no draw | other-nodes-entry | played a | enter 1 3 0 1 - a; hit 5
      a stronger bound | unbacked-hit | enter 1 3 0 1 - a; leave 4 | enter 1 3 0 1 - a; hit 5
      two causes | unbacked-hit | enter 1 2 0 1 - a; leave 5; enter 1 3 8 9 - a; leave 5 | enter 1 3 0 1 - a; hit 5
      a mate of the other side | unbacked-hit | mate 1000; enter 1 1 0 1 - a; leave -996 | enter 1 1 0 1 - a; hit 996
      an empty window that was not searched deep enough | unbacked-hit | enter 1 2 0 1 - a; leave 9 | enter 1 3 5 5 - a; hit 5
      floats that differ by a thousandth | unbacked-hit | enter 1 3 0 0.1 - a; leave 0.3 | enter 1 3 0 0.1 - a; hit 0.3003
      whole numbers that a float holds | unbacked-hit | enter 1 3 0 1 - a; leave 16777215 | enter 1 3 0 1 - a; hit 16777216
      a small bound by a shift | unbacked-hit | enter 4 4 0 1 - a; leave 48 | enter 1 4 0 1 - a; hit 49
      a move that the node's value refutes | unbacked-hit | enter 1 3 2 9 - a; enter 2 2 2 9 - b; leave 7; enter 2 2 2 7 - c; leave 4; leave 4 | enter 1 3 6 7 - a; hit 7
      the same for an upper bound | unbacked-hit | enter 1 3 2 9 - a; enter 2 2 2 9 - b; leave 4; enter 2 2 4 9 - c; leave 7; leave 7 | enter 1 3 4 5 - a; hit 4
      a move of the node before | unbacked-hit | enter 1 6 0 900 - z; enter 2 2 -900 0 - b; leave -130; leave 130; enter 1 6 0 900 - a; leave 30 | enter 1 3 119 120 - a; hit 130
      a mate of the other side, in a wide window | unbacked-hit | mate 1000; enter 1 1 -999 999 - a; leave 996 | enter 1 1 -999 999 - a; hit -990
      a partial search with another bound | unbacked-hit | enter 1 3 8 9 - a; leave 5 partial | enter 1 3 0 1 - a; hit 5
      a partial child | unbacked-hit | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130 partial; leave 30 | enter 1 3 119 120 - a; hit 130
      one bound of a move, as the other | unbacked-hit | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -130; leave 300 | enter 1 3 130 131 - a; hit 130
      a child that failed high | unbacked-hit | enter 1 6 0 1 - a; enter 2 2 -101 -100 - b; leave -100; leave 30 | enter 1 3 99 100 - a; hit 100
      a move that only tied with alpha | unbacked-hit | enter 1 6 5 9 - a; enter 2 2 -9 -4 - b; leave -5; leave 3 | enter 1 3 4 5 - a; hit 5
      White's move that failed low | unbacked-hit | enter 1 3 2 9 - a; enter 2 2 4 5 - b; now 5 4 5; leave 4; leave 6 | enter 1 6 3 4 - a; hit 4
      Black's move that failed high | unbacked-hit | enter 1 3 2 9 - a; enter 2 2 4 5 - b; now 5 4 5; leave 5; leave 3 | enter 1 6 5 6 - a; hit 5
      a child's value as White's in negamax | wrong-depth | enter 1 3 2 9 - a; enter 2 2 -9 -2 - b; now 5 -9 -2; leave -4; leave -4 | enter 1 6 -4 -3 - a; hit -4
      a child's value negated where they are White's | unbacked-hit | enter 1 3 -9 -2 - a; enter 2 2 -9 -2 - b; now 5 -9 -2; leave -4; leave -4 | enter 1 6 3 4 - a; hit 4
      """)
  void aHitIsNamedByWhatAloneExplainsItAndItsOwnTraceSaysTheSame(
      String what, String cause, String earlier, String hit) {
    Judgement judgement = judge(earlier, hit);
    assertThat(Traces.withLeniencies(judgement)).isEqualTo(cause);
    assertThat(judgement.count(Judgement.UNBACKED)).isOne();
    String minimal = judgement.exhibits.get(0).trace();
    assertThat(minimal).doesNotContain("other");
    assertThat(Traces.verdict(Traces.judgeText(minimal, 1 << 26))).isEqualTo(cause);
  }

  @Test
  void theEvidenceHasTheDeepestSearchesOfThePosition() {
    String searches =
        IntStream.of(2, 7, 1, 6, 3, 5)
            .mapToObj(depth -> "enter 1 " + depth + " 0 1 - a; leave " + (10 + depth))
            .collect(Collectors.joining(";"));
    assertThat(judge(searches, "enter 1 9 0 1 - a; hit 50").exhibits.get(0).trace())
        .contains("leave 17", "leave 16", "leave 15")
        .doesNotContain("leave 11", "leave 12", "leave 13");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the horizon, stored as exact | backed leaf-as-exact | backed | enter 1 0 8 9 - a; leave 5 | enter 1 0 0 1 - a; hit 5
      a draw, stored as exact | backed end-of-the-game | backed | enter 1 2 8 9 - a; leave 0 | enter 1 4 -3 -2 - a; hit 0
      an end of the game, stored as exact | backed end-of-the-game | wrong-bound | enter 1 2 8 9 - a; leave 5 | enter 1 2 0 1 - a; hit 5
      an end of the game, stored for any depth | backed end-of-the-game | wrong-depth | enter 1 1 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5
      one at the horizon, where other leaves are deepened | backed end-of-the-game | wrong-depth | enter 1 0 0 9 - a; leave 5; DEEPENED | enter 1 4 0 9 - a; hit 5
      the same, if that shows only later | backed end-of-the-game | wrong-depth | enter 1 0 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5; leave 5; DEEPENED; enter 0 1 0 9 - z
      a search that takes every leaf for final | wrong-depth | wrong-depth | enter 1 0 0 9 - a; leave 5 | enter 1 4 0 9 - a; hit 5
      one that deepens only a root | wrong-depth | wrong-depth | enter 1 0 0 9 - a; leave 5; enter 0 0 0 9 - x; leave 1; enter 0 1 0 9 - x; enter 1 0 0 9 - y; leave 1; leave 1 | enter 1 4 0 9 - a; hit 5
      one that goes on only in quiescence | wrong-depth | wrong-depth | enter 0 2 0 9 - r; enter 1 0 0 9 - a; leave 5; enter 1 0 0 9 - x; leave 1; enter 1 0 0 9 - x; enter 2 0 0 9 - y; leave 1; leave 1 | enter 1 4 0 9 - a; hit 5
      one that only meets a leaf again | wrong-depth | wrong-depth | enter 0 2 0 9 - r; enter 1 0 0 9 - a; leave 5; enter 1 0 0 9 - x; leave 1; enter 1 1 0 9 - x; leave 1 | enter 1 4 0 9 - a; hit 5
      a horizon where the game goes on | wrong-depth | wrong-depth | enter 1 0 0 9 - a; leave 5; enter 1 1 0 9 - a; enter 2 0 -9 0 - b; leave -3; leave 3 | enter 1 4 0 9 - a; hit 5
      quiescence below the horizon | wrong-bound | wrong-bound | enter 1 0 8 9 - a; enter 1 0 8 9 - a; enter 2 0 -9 -8 - b; leave -5; leave 5; leave 5 | enter 1 0 0 1 - a; hit 5
      another value | unbacked-hit | unbacked-hit | enter 1 0 8 9 - a; leave 5 | enter 1 0 0 1 - a; hit 4
      a leaf that gave up | stored-after-stop | stored-after-stop | enter 1 0 8 9 - a; leave 5 stopped | enter 1 0 0 1 - a; hit 5
      """)
  void aLeafMayBeExact(String what, String inAnyGame, String inChess, String earlier, String hit) {
    String deepened =
        "enter 0 2 0 9 - r; enter 1 0 -9 0 - x; leave -1; enter 1 1 -9 0 - x; enter 2 0 0 9 - y; leave 1; leave -1; leave 1";
    String lines = (START + earlier + ";" + hit + "; leave 1").replace("DEEPENED", deepened);
    assertThat(Traces.withLeniencies(Traces.judgeWhole(lines, Notation.PLAIN)))
        .isEqualTo(inAnyGame);
    assertThat(Traces.verdict(Traces.judgeWhole(lines, Traces.UNDERSTOOD))).isEqualTo(inChess);
  }

  @ParameterizedTest
  @CsvSource({"19, wrong-bound", "20, backed"})
  void aNodeWithoutChildrenIsALeafOnlyInAWholeSearch(int forks, String verdict) {
    String fork =
        "enter 0 1 -9 9 - root; enter 1 0 -9 9 - b; leave 1; enter 1 0 -9 1 - c; leave 2; leave -1;";
    String chain = "enter 0 1 -9 9 - top; enter 1 0 -9 9 - b; leave 1; leave -1;";
    assertThat(
            Traces.verdict(
                Traces.judge(
                    chain
                        + "enter 0 0 8 9 - a; leave 5; enter 0 0 0 1 - a; hit 5; leave 5;"
                        + fork.repeat(forks))))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stopped", "partial"})
  void aHitInAMarkedNodeIsCountedAndNotJudged(String mark) {
    Judgement judgement =
        Traces.judge("enter 0 1 0 1 aa a; leave 1; enter 0 3 0 1 bb a; hit 5; leave 5 " + mark);
    assertThat(Traces.withLeniencies(judgement)).isEqualTo("unjudged hit-in-a-marked-node");
    assertThat(judgement.count(Judgement.NOT_JUDGED)).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 1000, 0",
    "998, 1000, 1",
    "992, 1000, 1",
    "991, 1000, 0",
    "900, 902, 1",
    "899, 901, 0",
    "inf, 1000, 0"
  })
  void theMateScoreIsAskedForOnlyWhereWinsDiffer(String otherWin, int win, long likeMates) {
    String lines =
        "enter 0 1 0 1 - b; leave %s; enter 0 1 0 1 - a; leave W; enter 0 1 0 1 - a; hit W; leave W"
            .formatted(otherWin)
            .replace("W", "" + win);
    assertThat(Traces.judge(lines).count(Judgement.LIKE_MATES)).isEqualTo(likeMates);
    assertThat(Traces.judge("mate 1002;" + lines).count(Judgement.LIKE_MATES)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true | enter 3 3 0 1 - a; leave 9990; enter 1 3 0 1 - a; hit 9995; leave 9995
      true | enter 3 3 0 1 1 a; enter 4 2 -1 0 2 b; leave -9990; store 1 1 3 lower 9999 -; leave 9990
      false | enter 3 3 0 1 - a; leave 90; enter 1 3 0 1 - a; hit 95; leave 95
      false | enter 1 2 0 1 - z; leave 9999; enter 1 3 0 1 - a; leave 9000; enter 1 3 0 1 - a; hit 9005; leave 9005
      false | mate 10000; enter 3 3 0 1 - a; leave -9990; enter 1 3 0 1 - a; hit 9995; leave 9995
      false | enter 1 3 9998 9999 - a; leave 9990; enter 1 3 0 1 - a; enter 2 0 -1 0 - b; leave 9; leave -9; enter 1 3 0 1 - c; hit 9990; leave 9990
      """)
  void aFindingWithoutANameAsksForTheMateScoreIfThatMayNameIt(boolean asks, String lines) {
    assertThat(
            Traces.facts(Traces.judge(START + lines).exhibits.get(0))
                .contains("print 'ttf mate N'"))
        .isEqualTo(asks);
  }

  private static Judgement judge(String earlier, String hit) {
    return Traces.judge(
        (START + earlier + ";" + hit + "; leave 1")
            .replace("FAILS_SOFT", FAILS_SOFT)
            .replace("TIES", TIES));
  }
}
