package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Link 1: a store against the search of its node. */
class StoreCheckTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
a lower bound | passes | HIGH; store a 1 3 lower 5 7 x:1; leave 5
a weaker and shallower one | passes | HIGH; store a 1 2 lower 1 7 x:1; leave 5
an upper bound with its best move | passes | LOW; store a 1 3 upper -5 7 x:1; leave -5
an exact value | passes | WIDE; store a 1 3 exact 5 8 x:1; leave 5
only an eval | passes | enter 1 3 0 1 a A; store a 1 0 none 32002 - x:1; store a 1 0 none - - x:1; leave 9
no key and no place | passes | HIGH; store - - 3 lower 5 7; leave 5
a node without a key | passes | enter 1 3 0 1 - A; move 7; enter 2 2 -1 0 - B; leave -5; store c 1 3 lower 5 7; leave 5
an adjusted win | passes | mate 1000; HIGH; move 8; enter 2 2 -1 0 c C; leave -996; store a 1 3 lower 997 8 x:1; leave 996
the depth of a child | passes depth-of-a-child | enter 1 2 0 1 a A; enter 2 2 -1 0 b B; leave 5; store a 1 3 upper -5 - x:1; leave -5
ProbCut | passes bound-of-one-move | enter 1 6 0 1 a A; enter 2 2 -101 -100 b B; leave -130; store a 1 3 lower 130 - x:1; leave 30
a move before the stop | passes bound-of-one-move | WIDE; store a 1 3 lower 5 8 x:1; enter 2 2 -9 -5 d D; leave 0 stopped; leave 0 stopped
a partial search that failed high | passes bound-of-one-move | HIGH; store a 1 3 lower 5 7 x:1; leave 5 partial
a leaf as exact | passes leaf-as-exact | enter 1 0 0 1 a A; store a 1 0 exact 5 - x:1; leave 5
a stalemate as exact at any depth | passes end-of-the-game | enter 1 1 3 4 a A; store a 1 99 exact 0 - x:1; leave 0
being mated as a lower bound | passes end-of-the-game | mate 1000; enter 1 1 3 4 a A; store a 1 99 lower -1000 - x:1; leave -999
a move's value beyond a hard beta | passes value-beyond-the-window | enter 1 3 0 1 a A; enter 2 0 -1 0 b B; leave -5; store a 1 3 lower 5 - x:1; leave 1
a move's value below a hard alpha | passes value-beyond-the-window | LOW; store a 1 3 upper -5 - x:1; leave 0
White's value below a hard alpha | passes value-beyond-the-window | enter 1 3 2 3 a A; enter 2 0 2 3 b B; leave -5; store a 1 3 upper -5 - x:1; leave 2
an eval beyond a blend | passes value-beyond-the-window | enter 1 2 0 1 a A; store a 1 2 lower 9 - x:1; leave 5; FORKS
an eval below a hard alpha | passes value-beyond-the-window | enter 1 0 0 1 a A; enter 2 0 -1 0 b B; leave 50; store a 1 0 upper -9 - x:1; leave 0
an eval beyond a hard beta | passes value-beyond-the-window | enter 1 0 0 1 a A; enter 2 0 -1 0 b B; leave 50; store a 1 0 lower 9 - x:1; leave 1
an idle lower bound | passes idle-bound | enter 0 1 -99 99 f R; LOW; store a 1 3 lower -99 - x:1; leave -5; leave 5
an idle upper bound | passes idle-bound | enter 0 1 -99 99 f R; HIGH; store a 1 3 upper 99 - x:1; leave 5; leave 5
an earlier search's bound | passes stored-again | enter 1 3 9 10 a A; leave 8; HIGH; store a 1 3 upper 8 - x:1; leave 5
two bounds that meet | passes stored-again | enter 1 3 5 6 a A; leave 5; HIGH; store a 1 3 exact 5 7 x:1; leave 5
its entry's bound | passes stored-again store-outside-a-node | enter 0 1 -99 99 f R; leave 0; store a 1 3 upper 8 -; HIGH; entry a 1 3 upper 8 -; store a 1 3 upper 8 - x:1; leave 5
what its hit gave | passes | HIGH; leave 5; enter 1 2 0 1 a A; hit 5; store a 1 2 lower 5 - x:1; leave 5
what its hit gave below alpha | passes | LOW; leave -5; enter 1 2 0 1 a A; hit -5; store a 1 2 upper -5 - x:1; leave -5
a partial search under its own key | passes key-of-a-partial-search | enter 1 9 0 1 a A; LOW; store c 1 3 upper -5 - x:1; leave -5 partial; leave 0
the same with that key printed | passes key-of-a-partial-search | enter 1 9 0 1 a A; enter 1 3 0 1 c A; store c 1 3 upper -5 - x:1; leave -5 partial; leave 0
a key with more in it | passes key-of-the-table | HIGH; store c 1 3 lower 5 7 x:1; leave 5
a child's result | passes store-for-a-child | HIGH; store b 1 2 upper -5 - x:1; leave 5
a line that is put back | passes store-of-a-line | enter 0 1 0 1 c C; leave 1; WIDE; store a 1 3 exact 5 8 x:1; store c 1 1 exact 5 - x:2; leave 5
a line of one move | passes store-of-a-line | enter 0 3 -9 9 a A; enter 1 2 -9 9 b B; leave 0; enter 1 2 -9 0 c C; leave 1; store b 1 2 exact 0 - x:1; leave 0
only the move of another position | passes store-of-a-line | enter 0 1 0 1 c C; leave 1; HIGH; store c 1 0 none 5 4 x:1; leave 5
another position's value | passes store-of-a-line | enter 0 1 0 1 c C; leave 1; HIGH; store c 1 3 exact 77 - x:1; leave 5
a store between searches | passes store-outside-a-node | store a 1 99 exact 0 - x:1
a move that was not searched | passes move-not-searched | LOW; move 9; store a 1 3 upper -5 9 x:1; leave -5
a move of its search of the same position | passes move-not-searched | enter 1 3 0 1 a A; HIGH; leave 5; store a 1 3 lower 5 7 x:1; leave 5
a default at a leaf | passes move-not-searched | move 1; enter 1 0 0 1 a A; move 1; leave 5; enter 1 0 0 1 a A; store a 1 0 lower 5 4 x:1; leave 5
its entry's move | passes store-outside-a-node move-not-searched | store a 1 0 none 0 4; LOW; entry a 1 0 none 0 4; store a 1 3 upper -5 4 x:1; leave -5
a move that was stored before | passes store-outside-a-node move-not-searched | store a 1 0 none 0 4; LOW; store a 1 3 upper -5 4 x:1; leave -5
any move on a fail low | passes move-without-the-value | LOW; move 8; enter 2 2 -1 0 c C; leave 9; store a 1 3 upper -5 8 x:1; leave -5
a move beside a null move | passes move-without-the-value | LOW; move -; enter 2 2 -1 0 c C; leave -5; store a 1 3 lower 5 7 x:1; leave 5
any move beside an idle bound | passes bound-of-one-move | enter 0 1 -99 99 f R; LOW; move 8; enter 2 2 -1 0 c C; leave -1; store a 1 3 lower -99 7 x:1; leave -5; leave 5
          a tie of a second move of one side | passes move-without-the-value | enter 1 3 1 9 a A; move 7; enter 2 2 -9 -1 b B; leave 0; move 8; enter 2 2 1 9 c C; leave 1; leave 1; enter 1 0 0 1 d D; leave 1; enter 1 3 1 9 a A; move 7; enter 2 2 -9 -1 b B; leave -1; move 8; enter 2 2 1 9 c C; leave 1; store a 1 3 lower 2 7 x:1; leave 2
          a mate's move, where the mate score is unknown | passes shift-by-plies | enter 1 3 0 1 a A; move 7; enter 2 2 -1 0 b B; leave -996; store a 1 3 lower 997 7 x:1; leave 996
          a move's value in fewer digits | passes rounding | enter 1 3 0 0.1 a A; move 7; enter 2 2 -0.1 0 b B; leave -0.3; store a 1 3 lower 0.30000001 7 x:1; leave 0.3
          a move without a value | passes | WIDE; store a 1 0 none 9 7 x:1; leave 5
a move whose child has no line | passes | HIGH; leave 5; enter 1 3 0 1 c C; enter 2 2 -1 0 d D; leave -5; store c 1 3 lower 5 9 x:1; leave 5
the same on a fail low | passes | HIGH; leave 5; enter 1 3 0 1 c C; enter 2 2 -1 0 d D; leave 9; store c 1 3 upper -5 9 x:1; leave -5
a move that is searched again | passes | enter 1 3 0 9 a A; move 7; enter 2 1 -1 0 b B; leave -2; enter 2 2 -9 0 b B; leave -5; store a 1 3 exact 5 7 x:1; leave 5
a tie in a search that fails soft | passes | LOW; leave -5; WIDE; move 9; enter 2 2 -6 -5 d D; leave -5; store a 1 3 exact 5 9 x:1; leave 5
a second move of one side | passes | enter 1 3 0 9 a A; move 7; enter 2 2 -9 0 b B; leave -2; move 8; enter 2 2 -9 -2 c C; leave -3; move 9; enter 2 2 3 9 d D; leave 5; store a 1 3 exact 5 9 x:1; leave 5
Black's best move | passes | BLACK; store a 1 3 exact 4 8 x:1; leave 4
any move of Black's bound | passes | BLACK; store a 1 3 lower 4 7 x:1; leave 4
""")
  void aSoundStorePasses(String what, String expected, String lines) {
    assertThat(Traces.outcomeWithEvidence(expanded(lines), Traces.UNDERSTOOD)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
too deep | stored-too-deep | HIGH; store a 1 4 lower 5 7 x:1; leave 5
a leaf that is too deep | stored-too-deep | enter 1 0 0 1 a A; store a 1 1 lower 5 - x:1; leave 5
a fail high as exact | wrong-bound | HIGH; store a 1 3 exact 5 7 x:1; leave 5
a fail low as a lower bound | wrong-bound | LOW; store a 1 3 lower -5 - x:1; leave -5
a pruned node as exact | wrong-bound | enter 1 2 0 1 a A; store a 1 2 exact 5 - x:1; leave 5
a tie with alpha | wrong-bound | enter 1 3 0 1 a A; enter 2 2 -1 0 b B; leave 0; store a 1 3 exact 0 - x:1; leave 0
a value that an old bound contradicts | wrong-bound | enter 1 3 0 1 a A; leave 9; LOW; store a 1 3 exact -5 - x:1; leave -5
below an alpha that its entry raised | wrong-bound | store a 1 3 lower 6 -; enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 lower 6 -; now 3 6 9; enter 2 2 -9 -6 b B; leave -5; store a 1 3 exact 5 - x:1; leave 5
above a beta that its entry lowered | wrong-bound | store a 1 3 upper 4 -; enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 upper 4 -; now 3 0 4; enter 2 2 -4 0 b B; leave -5; store a 1 3 exact 5 - x:1; leave 5
what its hit gave, as exact | wrong-bound | HIGH; store a 1 3 lower 5 7 x:2; leave 5; enter 1 2 4 5 a A; entry a 1 3 lower 5 7; hit 5; store a 1 2 exact 5 - x:1; leave 5
another value | unbacked-store | HIGH; store a 1 3 lower 8 7 x:1; leave 5
the last value of a soft fail low | unbacked-store | LOW; move 8; enter 2 2 -1 0 c C; leave 9; store a 1 3 upper -9 - x:1; leave -5
a mate that is no eval | unbacked-store | mate 1000; enter 1 0 0 1 a A; store a 1 0 lower 990 - x:1; leave 5
a loss for a win | unbacked-store | mate 1000; HIGH; store a 1 3 upper -996 - x:1; leave 996
a win that is not adjusted | mate-distance | mate 1000; HIGH; store a 1 3 lower 996 - x:1; leave 996
a loss that is adjusted the wrong way | mate-distance | mate 1000; LOW; store a 1 3 upper -995 - x:1; leave -996
a move's mate that is not adjusted | mate-distance | mate 1000; enter 1 6 0 1 a A; enter 2 2 -101 -100 b B; leave -996; store a 1 3 lower 996 - x:1; leave 1
after a stop | stored-after-stop | enter 1 6 -9 -8 a A; enter 2 2 5 6 b B; leave 0 stopped; store a 1 3 lower 0 - x:1; leave 0 stopped
after a stop without a value | stored-after-stop | enter 1 6 0 1 a A; store a 1 0 exact 0 - x:1; leave - stopped
a singular search | stored-partial-search | enter 1 9 0 1 a A; LOW; store a 1 3 upper -5 - x:1; leave -5 partial; leave 0
a later line of the root | stored-partial-search | LOW; store a 1 3 upper -5 - x:1; leave -5 partial
a partial search without keys | stored-partial-search | enter 1 3 0 1 - A; store - - 3 upper -5 - x:1; leave -5 partial
under its child's key | stored-under-other-key | HIGH; store b 1 3 lower 5 7 x:1; leave 5
under an earlier position's key | stored-under-other-key | enter 0 1 0 1 c C; leave 1; HIGH; entry a 1 0 none 0 -; store c 1 3 lower 5 7 x:1; leave 5
under its parent's key | stored-under-other-key | enter 0 4 0 1 c C; HIGH; store c 1 3 lower 5 7 x:1; leave 5; leave -5
under another key than it probed | stored-under-other-key | HIGH; entry a 1 0 none 0 -; store c 1 3 lower 5 7 x:1; leave 5
a root under its child's key | stored-under-other-key | enter 0 3 0 1 a A; enter 1 2 -1 0 b B; leave -5; store b 1 3 lower 5 - x:1; leave 5
ProbCut before the undo | stored-under-other-key | enter 1 6 0 1 a A; enter 2 2 -101 -100 b B; leave -130; store b 1 3 lower 130 - x:1; leave 30
a child's result with the wrong bound | wrong-bound | enter 1 3 0 1 a A; enter 2 2 -1 0 b B; leave -5; store b 1 2 lower -5 - x:1; leave 5
a singular search under the key that its node probed | stored-partial-search | enter 1 9 0 1 a A; entry c 1 0 none 0 -; LOW; store c 1 3 upper -5 - x:1; leave -5 partial; leave 0
          another move than was stored before | wrong-stored-move | store a 1 0 none 0 4; HIGH; store a 1 3 lower 5 9 x:1; leave 5
          a move that was never made | wrong-stored-move | HIGH; store a 1 3 lower 5 9 x:1; leave 5
a move beside an unnamed child that failed | wrong-stored-move | enter 1 3 0 1 a A; enter 2 0 -1 0 d D; leave 9; move 7; enter 2 2 -1 0 b B; leave -5; store a 1 3 lower 5 9 x:1; leave 5
an earlier move | wrong-stored-move | WIDE; store a 1 3 exact 5 7 x:1; leave 5
the last move, which only tied | wrong-stored-move | WIDE; move 9; enter 2 2 -6 -5 d D; leave -5; store a 1 3 exact 5 9 x:1; leave 5
a slower mate's move | wrong-stored-move | mate 1000; enter 1 3 0 999 a A; move 7; enter 2 2 -999 0 b B; leave -994; move 8; enter 2 2 -999 -994 c C; leave -996; store a 1 3 exact 997 7 x:1; leave 996
Black's other move | wrong-stored-move | BLACK; store a 1 3 exact 4 7 x:1; leave 4
""")
  void aBadStoreIsNamedWithItsPlace(String what, String expected, String lines) {
    assertThat(Traces.outcomeWithEvidence(expanded(lines), Traces.UNDERSTOOD))
        .isEqualTo("store " + expected + " x:1");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
a rare bad store | store stored-too-deep x:1 | SOUND; HIGH; store a 1 4 lower 5 7 x:1; leave 5
one in ten, and no wrong hit | asks lines-disagree | SOUND; HIGH; store a 1 4 lower 5 7 x:1; store a 1 3 exact 5 7 x:1; leave 5
the same with a wrong hit | store stored-too-deep x:1 | SOUND; HIGH; store a 1 4 lower 5 7 x:1; store a 1 4 lower 5 7 x:1; leave 5; enter 1 4 0 1 a A; entry a 1 4 lower 5 7; hit 5; leave 5
a wrong hit without an entry | store stored-too-deep x:1 | HIGH; store a 1 4 lower 5 7 x:1; leave 5; enter 1 4 0 1 a A; hit 5; leave 5
a hit under the other key | store stored-under-other-key x:1 | HIGH; store b 1 3 lower 5 7 x:1; leave 5; enter 1 3 0 1 b B; hit 5; leave 5
a wrong hit on another position | store stored-too-deep x:1, wrong-depth | SOUND; HIGH; store a 1 4 lower 5 7 x:1; leave 5; enter 1 3 0 1 c C; leave 5; enter 1 4 0 1 c C; hit 5; leave 5
          a wrong hit that no store explains | wrong-depth | HIGH; store a 1 3 lower 5 7 x:1; leave 5; enter 1 4 0 1 a A; hit 5; leave 5
a bad store of an emptied table | store stored-too-deep x:1, wrong-depth | SOUND; HIGH; store a 1 4 lower 5 7 x:1; leave 5; clear; HIGH; leave 5; enter 1 4 0 1 a A; hit 5; leave 5
two places | store wrong-bound x:2, store stored-too-deep x:1 | SOUND; SOUND; SOUND; SOUND; HIGH; now 3 0 1; store a 1 4 lower 5 7 x:1; store a 1 3 exact 5 7 x:2; store a 1 3 exact 5 7 x:2; leave 5
one place with two causes | store wrong-bound x:1 | SOUND; SOUND; SOUND; SOUND; HIGH; now 3 0 1; store a 1 4 lower 5 7 x:1; store a 1 3 exact 5 7 x:1; store a 1 3 exact 5 7 x:1; leave 5
no mate is adjusted | passes mates-from-the-root | RAW
a hit moves it by its store's ply | passes mates-from-the-root | RAW; enter 3 1 0 1 a A; entry a 1 3 lower 996 -; hit 994; leave 994
a hit does not | store mate-distance x:1 | RAW; enter 3 1 0 1 a A; entry a 1 3 lower 996 -; hit 996; leave 996
a root's mate is not moved either | store mate-distance x:1 | RAW; enter 0 3 0 1 c C; store c 2 3 lower 995 - x:2; leave 995; enter 2 1 0 1 c C; entry c 2 3 lower 995 -; hit 995; leave 995
another mate is adjusted | store mate-distance x:1 | RAW; enter 2 3 0 1 c C; store c 2 3 lower 997 - x:2; leave 995
the entry is adjusted | asks store-before-adjustment | RAW; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; hit 994; leave 994
a move that no node makes | asks move-words | HIGH; store a 1 3 lower 5 65535 x:1; leave 5
a move that another node makes | store wrong-stored-move x:1 | SOUND; HIGH; store a 1 3 lower 5 1 x:1; leave 5
as many of each | store wrong-stored-move x:1 | SOUND; HIGH; store a 1 3 lower 5 1 x:1; store a 1 3 lower 5 65535 x:1; leave 5
a child without its line | asks move-lines | WIDE; enter 2 2 -6 -5 d D; leave 9; store a 1 3 exact 5 7 x:1; leave 5
lines after their children | asks move-lines | enter 1 3 0 1 c C; enter 2 2 -1 0 d D; leave -5; move 7; leave 5; WIDE; store a 1 3 exact 5 7 x:1; leave 5
quiescence that seems to have finished | asks stop-flag | enter 1 0 0 1 a A; store a 1 0 lower 5 - x:1; leave 5 stopped
a store in a node that outlives its table | passes | HIGH; store a 1 3 lower 5 7 x:1; clear; leave 5
""")
  void aWholeRunTellsABugFromASlip(String what, String expected, String lines) {
    assertThat(Traces.outcome(Traces.judgeWhole(expanded(lines), Traces.UNDERSTOOD)))
        .isEqualTo(expected);
  }

  @Test
  void aLeafOfAnotherGameMayBeItsEndOnceTheTraceIsKnownToShowLeaves() {
    String leaf = "enter 1 0 0 1 a A; store a 1 99 exact 5 - x:1; leave 5;";
    assertThat(Traces.outcome(Traces.judge(leaf))).isEqualTo("store wrong-bound x:1");
    assertThat(Traces.judge(leaf + Traces.FORKS + leaf).leniencies)
        .isEqualTo(Map.of(Leniency.END_OF_THE_GAME, 2L));
    assertThat(Traces.outcome(Traces.judgeWhole(leaf, Notation.PLAIN)))
        .isEqualTo("passes end-of-the-game");
  }

  @Test
  void aShortFileMayShowThatItsTableKeepsThePly() {
    assertThat(
            Traces.outcome(
                Traces.judge(
                    expanded(
                        "RAW; enter 3 1 0 1 a A; entry a 1 3 lower 996 -; hit 994; leave 994"))))
        .isEqualTo("passes mates-from-the-root");
  }

  @ParameterizedTest
  @CsvSource({"true, passes stopped-node-finished", "false, store stored-after-stop x:1"})
  void aRerunShowsWhetherAStoppedNodeHadFinished(boolean doesTheSame, String expected) {
    Reruns reruns =
        new Reruns() {
          @Override
          public Map<Integer, Boolean> finished(Set<Integer> stopped) {
            return Map.of(stopped.iterator().next(), doesTheSame);
          }
        };
    Judgement judgement =
        Traces.judgeBy(
            new Checker(Notation.PLAIN, 1 << 26, false),
            Traces.of("enter 1 0 0 1 a A; store a 1 0 lower 5 - x:1; leave 5 stopped"),
            reruns);
    assertThat(Traces.outcome(judgement)).isEqualTo(expected);
    judgement.exhibits.forEach(
        exhibit -> assertThat(exhibit.trace()).endsWith("ttf leave - stopped\n"));
  }

  @Test
  void theEvidenceHasTheNodeItsBestAndLastMovesAndTheHitsThatFollow() {
    Judgement judgement =
        Traces.judge(
            "enter 0 4 -1 0 f R; enter 1 3 0 1 a A; now 3 0 1;"
                + Traces.times(5, "move #; enter 2 2 -1 0 b# B#; leave 0.#1;")
                + "store a 1 0 none 0 - x:9; store a 1 3 exact -0.10001 1000 x:1; leave -0.10001; leave 0.10001;"
                + "enter 1 3 -2 -1 a A; entry a 1 3 exact -0.10001 1000; hit -0.10001; leave -0.10001;"
                + "enter 1 3 -2 -1 a A; entry a 1 3 exact -0.10001 1000; hit -0.10001; leave -0.10001");
    Exhibit exhibit = judgement.exhibits.get(0);
    assertThat(judgement.exhibits).hasSize(1);
    assertThat(judgement.counts)
        .containsEntry("storesBacked", 0L)
        .containsEntry("storesUnbacked", 1L)
        .containsEntry("hitsUnbacked", 2L)
        .containsEntry("entriesBacked", 2L);
    assertThat(Traces.facts(exhibit))
        .isEqualTo(
            "In line 2, a node at ply 1 stored exactly -0.10001 for depth 3, with the move 1000. The node had depth 3 and the window 0 to 1. It showed at most -0.10001. 2 hits that no search backs follow from this.");
    assertThat(exhibit.claims())
        .map(
            claim ->
                claim.title()
                    + " "
                    + claim.words()
                    + " "
                    + claim.value()
                    + " "
                    + claim.bounds()
                    + " "
                    + claim.counts())
        .containsExactly(
            "The store has exactly -0.10001 for depth 3, with the move 1000 -0.10001 3 true",
            "The node had depth 3 and the window 0 to 1. It showed at most -0.10001 -0.10001 2 true",
            "Its move 1000 gave at most -0.10001, with depth 2 left -0.10001 2 true",
            "Its move 1001 gave at most -0.10011, with depth 2 left -0.10011 2 true",
            "Its move 1004 gave at most -0.10041, with depth 2 left -0.10041 2 true",
            "A hit that rests on such a line at ply 1 with depth 3 left, the table answered at least -0.10001 NaN 0 false");
    assertThat(exhibit.end().line()).isEqualTo(23);
    assertThat(exhibit.trace())
        .isEqualTo(
            Traces.of(
                "clear; enter 0 4 -1 0 f R; enter 1 3 0 1 a A; now 3 0 1; move 1000; enter 2 2 -1 0 b1000 B1000; leave 0.10001;"
                    + "move 1001; enter 2 2 -1 0 b1001 B1001; leave 0.10011; move 1004; enter 2 2 -1 0 b1004 B1004; leave 0.10041; store a 1 3 exact -0.10001 1000 x:1; leave -0.10001; leave 0.10001"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
a move | In line 1, a node at ply 1 stored exactly 5 for depth 3, with the move 7. Its move 7 gave exactly 2, with depth 2 left. Its move 8 gave exactly 5, with depth 2 left. | WIDE; store a 1 3 exact 5 7; leave 5
a foreign move | In line 1, a node at ply 1 stored at least 5 for depth 3, with the move 9, which it never made. Its move 7 gave at least 5, with depth 2 left. | HIGH; store a 1 3 lower 5 9; leave 5
Black's move | In line 1, a node at ply 1 stored exactly 4 for depth 3, with the move 7. Its move 7 gave exactly 6, with depth 2 left. Its move 8 gave exactly 4, with depth 2 left. | BLACK; store a 1 3 exact 4 7; leave 4
a key | In line 1, a node at ply 1 stored at least 5 for depth 3, under the key b, while its own is a. The node had depth 3 and the window 0 to 1. It showed at least 5. | HIGH; store b 1 3 lower 5 -; leave 5
a stop | In line 1, a node at ply 1 stored at least 0 for depth 3. The node had depth 6 and the window -9 to -8. It was stopped, and so showed nothing. Its null move was stopped, with depth 2 left. | enter 1 6 -9 -8 a A; move -; enter 2 2 5 6 b B; leave 0 stopped; store a 1 3 lower 0 -; leave 0 stopped
a stop of the same position | In line 1, a node at ply 1 stored at least 0 for depth 3. The node had depth 6 and the window -9 to -8. It was stopped, and so showed nothing. Its search of the same position was stopped, with depth 2 left. | enter 1 6 -9 -8 a A; enter 1 2 5 6 a A; leave 0 stopped; store a 1 3 lower 0 -; leave 0 stopped
a partial search, twice | In line 1, a node at ply 1 stored at most -5 for depth 3. The node had depth 3 and the window 0 to 1. It left a move out, and without that showed at most -5. Of 2 stores that were judged, 2 of this place are wrong. | LOW; store a 1 3 upper -5 - x; store a 1 3 upper -5 - x; leave -5 partial
a mate | In line 2, a node at ply 1 stored at least 996 (mate in 4 plies) for depth 3. The node had depth 3 and the window 0 to 1. It showed at least 996 (mate in 3 plies). | mate 1000; HIGH; store a 1 3 lower 996 -; leave 996
a narrowed window | In line 2, a node at ply 1 stored exactly 5 for depth 3. The node had depth 3 and the window 0 to 9, which its entry narrowed to 6 to 9. It showed at most 5. | store a 1 3 lower 6 -; enter 1 3 0 9 a A; entry a 1 3 lower 6 -; now 3 6 9; enter 2 2 -9 -6 b B; leave -5; store a 1 3 exact 5 -; leave 5
""")
  void theEvidenceSaysWhatIsWrong(String what, String expected, String lines) {
    assertThat(Traces.facts(Traces.judge(expanded(lines)).exhibits.get(0))).isEqualTo(expected);
  }

  @Test
  void theCountsSayWhatWasBackedAndThePlainestFlawIsShown() {
    Judgement judgement =
        Traces.judge(
            "enter 0 1 0 1 1 R; now 1 0 1; leave 1;"
                + Traces.withAllLines(200)
                + Traces.times(8, "enter 3 3 0 1 a# A#; store a# 1 4 upper -5 - x:1; leave -5;")
                + "enter 2 3 0 1 a A; store a 1 4 upper -5 - x:1; leave -5");
    assertThat(judgement.counts)
        .containsEntry("storesBacked", 200L)
        .containsEntry("movesBacked", 200L)
        .containsEntry("entriesBacked", 200L)
        .containsEntry("storesUnbacked", 9L);
    assertThat(judgement.exhibits.get(0).last().position()).isEqualTo("A");
    assertThat(
            Traces.judge(
                    "enter 1 3 0 1 a A; move 1; leave 5; enter 1 3 0 1 a A; enter 2 2 -1 0 b B; leave -5; store a 1 3 lower 5 9; leave 5")
                .counts)
        .containsEntry("movesNotJudged", 1L);
    assertThat(Traces.judge("enter 0 1 0 1 a A; leave 1").counts)
        .doesNotContainKeys("storesBacked", "entriesBacked");
  }

  @Test
  void whatOneCaseHasShownIsNotHeldAgainstTheNext() {
    Checker checker = new Checker(Notation.PLAIN, 1 << 26, false);
    String bad =
        Traces.of(
            expanded(
                "HIGH; store a 1 3 lower 5 - x:1; leave - stopped; enter 1 3 0 1 c C; store c 2 3 lower 5 - x:1; leave - stopped"));
    assertThat(Traces.judgeBy(checker, bad, Reruns.NONE).exhibits).hasSize(1);
    Judgement next = Traces.judgeBy(checker, Traces.of(Traces.withAllLines(2)), Reruns.NONE);
    assertThat(Traces.outcome(next)).isEqualTo("passes");
    assertThat(next.counts).containsEntry("storesBacked", 2L).doesNotContainKey("storesUnbacked");
  }

  @Test
  void aWrongHitSaysWhichLineWouldShowMore() {
    String hit = "enter 1 4 0 1 a A; hit 5; leave 5";
    assertThat(Traces.facts(Traces.judge(expanded("HIGH; leave 5;") + hit).exhibits.get(0)))
        .endsWith(
            "print 'ttf store' in the table's store function, and 'ttf entry' after its probe.");
    assertThat(
            Traces.facts(
                Traces.judge(expanded("HIGH; entry a 1 0 none 0 -; leave 5;") + hit)
                    .exhibits
                    .get(0)))
        .endsWith("print 'ttf store' in the table's store function.");
    assertThat(
            Traces.facts(
                Traces.judge(expanded("HIGH; store a 1 3 lower 5 7; leave 5;") + hit)
                    .exhibits
                    .get(0)))
        .endsWith("print 'ttf entry' after the probe.");
  }

  /** Each word is a node that is still open, but for the last two. */
  @ParameterizedTest
  @CsvSource({"0, '', false", "7, '', false", "8, '', true", "8, LOW; leave -5, false"})
  void aMoveThatTiesIsWrongOnlyOnceTheSearchIsKnownToFailHard(
      int alphas, String later, boolean isWrong) {
    String lines =
        "WIDE; move 9; enter 2 2 -6 -5 d D; leave -5; store a 1 3 exact 5 9 x:1; leave 5;"
            + Traces.times(
                alphas, "enter 1 3 1# 2# c# C#; enter 2 2 -2# -1# f# F#; leave -1#; leave 1#;")
            + later;
    Judgement judgement = Traces.judgeWhole(expanded(lines), Notation.PLAIN);
    assertThat(judgement.exhibits).hasSize(isWrong ? 1 : 0);
    assertThat(judgement.leniencies.containsKey(Leniency.MOVE_WITHOUT_THE_VALUE))
        .isEqualTo(!isWrong);
  }

  private static String expanded(String lines) {
    return lines
        .replace("RAW", "mate 1000; HIGH; store a 1 3 lower 996 - x:1; leave 996")
        .replace("FORKS", Traces.FORKS)
        .replace("SOUND", Traces.withAllLines(12))
        .replace("HIGH", "enter 1 3 0 1 a A; move 7; enter 2 2 -1 0 b B; leave -5")
        .replace("LOW", "enter 1 3 0 1 a A; move 7; enter 2 2 -1 0 b B; leave 5")
        .replace(
            "WIDE",
            "enter 1 3 0 9 a A; move 7; enter 2 2 -9 0 b B; leave -2; move 8; enter 2 2 -9 -2 e E; leave -5")
        .replace(
            "BLACK",
            "enter 1 3 2 9 a A; move 7; enter 2 2 2 9 b B; leave 6; move 8; enter 2 2 2 6 e E; leave 4");
  }
}
