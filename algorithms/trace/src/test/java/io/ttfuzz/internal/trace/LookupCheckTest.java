package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.WasteCheck;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Link 3: a hit or a narrowing against its entry. Also the rule for mates, and the counts of waste.
 */
class LookupCheckTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
a hit | passes | LOWER; enter 1 3 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
the edge of a hard window | passes | LOWER; enter 1 3 3 4 a A; entry a 1 3 lower 5 -; hit 4; leave 4
a depth that the node has lowered | passes | LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; now 3 3 4; hit 5; leave 5
a mate at any depth | passes mate-at-any-depth | MATE; enter 3 9 0 1 a A; entry a 1 3 lower 997 -; hit 994; leave 994
a stalemate at any depth | passes draw-at-any-depth end-of-the-game | enter 1 1 -5 5 a A; store a 1 1 exact 0 -; leave 0; enter 1 9 -5 5 a A; entry a 1 1 exact 0 -; hit 0; leave 0
a hit of a partial node | passes hit-in-a-marked-node | LOWER; enter 1 9 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5 partial
a child's entry | passes | LOWER; enter 0 4 -4 -3 b B; entry a 1 3 lower 5 -; enter 1 3 3 4 a A; hit 5; leave 5; leave -5
a child's entry on the other side | lookup hit-ignores-flag | LOWER; enter 0 4 -9 -8 b B; entry a 1 3 lower 5 -; enter 1 3 8 9 a A; hit 5; leave 5; leave -5
a child's entry too shallow | lookup hit-too-shallow | LOWER; enter 0 5 -4 -3 b B; entry a 1 3 lower 5 -; enter 1 4 3 4 a A; hit 5; leave 5; leave -5
an entry of its sibling | wrong-depth | LOWER; enter 0 5 -4 -3 b B; entry a 1 3 lower 5 -; enter 1 4 3 4 c C; leave 9; enter 1 4 3 4 a A; hit 5; leave 5; leave -5
too shallow | lookup hit-too-shallow | LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
too shallow, without stores | lookup hit-too-shallow | enter 1 3 0 1 a A; leave 5; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
too shallow, though a search backs it | lookup hit-too-shallow | enter 1 9 0 1 a A; leave 5; LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
a draw that had moves | lookup hit-too-shallow | enter 1 1 -5 5 a A; enter 2 0 -5 5 b B; leave 0; store a 1 1 exact 0 -; leave 0; enter 1 9 -5 5 a A; entry a 1 1 exact 0 -; hit 0; leave 0
the other side | lookup hit-ignores-flag | LOWER; enter 1 3 8 9 a A; entry a 1 3 lower 5 -; hit 5; leave 5
the other side, at a hard alpha | lookup hit-ignores-flag | LOWER; enter 1 3 8 9 a A; entry a 1 3 lower 5 -; hit 8; leave 8
the other side, at a hard beta | lookup hit-ignores-flag | LOWER; enter 1 3 8 9 a A; entry a 1 3 lower 5 -; hit 9; leave 9
another value | lookup unbacked-hit | LOWER; enter 1 3 3 4 a A; entry a 1 3 lower 5 -; hit 6; leave 6
a mate as it is held | lookup mate-distance | MATE; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; hit 997; leave 997
a mate of the other side | lookup unbacked-hit | MATE; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; hit -994; leave -994
a mate from a plain entry | lookup unbacked-hit | mate 1000; LOWER; enter 3 1 0 1 a A; entry a 1 3 lower 5 -; hit 994; leave 994
a plain value from a mate | lookup unbacked-hit | MATE; enter 3 1 50 51 a A; entry a 1 3 lower 997 -; hit 7; leave 7
a mate whose store is not printed | mate-distance | mate 1000; enter 1 3 0 1 a A; leave 996; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; hit 997; leave 997
a raised alpha | passes | LOWER; NARROWS; now 3 5 9; enter 2 2 -9 -5 b B; leave -5; store a 1 3 exact 5 -; leave 5
a lowered beta | passes | UPPER; enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 upper 5 -; now 3 0 5; enter 2 2 -5 0 b B; leave -5; store a 1 3 exact 5 -; leave 5
another change of the window | passes | LOWER; NARROWS; now 3 0 6; leave 5
a change after a move | passes | LOWER; NARROWS; enter 2 2 -9 0 b B; leave -2; now 3 0 5; leave 5
a change with the depth | passes | LOWER; NARROWS; now 4 5 9; leave 5
an entry without a value | passes | LOWER; enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 none 5 -; now 3 0 5; leave 5
a draw that is near | passes | enter 1 1 -5 5 a A; store a 1 1 exact 0 -; leave 0; enter 1 3 -9 9 a A; entry a 1 1 exact 0 -; now 3 0 9; leave 5
the mates that are possible | passes | MATE; enter 3 3 0 999 a A; entry a 1 3 lower 997 -; now 3 0 994; leave 5
a window that narrows anyway | passes narrowed-otherwise | LOWER; enter 1 3 0 9 a A; entry a 1 3 lower 5 -; now 3 0 5; leave 5; enter 1 3 0 9 c C; now 3 0 7; leave 5
beta by a lower bound | lookup wrong-narrowing | LOWER; NARROWS; now 3 0 5; leave 5
the same in the only now | lookup wrong-narrowing | LOWER; enter 1 4 0 9 a A; entry a 1 3 lower 5 -; now 3 0 5; leave 5
the same where a later now narrows anyway | lookup wrong-narrowing | LOWER; enter 1 3 0 9 a A; entry a 1 3 lower 5 -; now 3 0 5; now 3 0 4; leave 5
the same where the first now does | lookup wrong-narrowing | enter 1 3 0 9 c C; now 3 0 7; leave 5; LOWER; NARROWS; now 3 0 5; leave 5
alpha by an upper bound | lookup wrong-narrowing | UPPER; enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 upper 5 -; now 3 5 9; enter 2 2 -9 -5 b B; leave -4; store a 1 3 exact 4 -; leave 4
a shallow entry | lookup wrong-narrowing | LOWER; enter 1 4 0 9 a A; now 4 0 9; entry a 1 3 lower 5 -; now 4 5 9; leave 5
""")
  void aUseIsHeldAgainstItsEntry(String what, String expected, String lines) {
    assertThat(Traces.outcomeWithEvidence(expanded(lines), Traces.UNDERSTOOD)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
from nowhere | search mate-from-nowhere | ORDINARY; leave -999
a win from nowhere | search mate-from-nowhere | ORDINARY; leave 996 partial
after one move that is named | search mate-from-nowhere | enter 1 3 -50 50 a A; move 7; enter 2 2 -50 50 b B; leave 3; leave -999
beside an entry without a value | search mate-from-nowhere | ORDINARY; entry a 1 0 none 999 -; leave -999
from a child | passes | ORDINARY; enter 2 2 -50 50 d D; leave -996; leave 996
from its entry | passes | ORDINARY; entry a 1 3 upper -997 -; leave -996
from its window | passes | enter 1 3 -996 50 a A; move 7; enter 2 2 -1 0 b B; leave 3; leave -996
from its child's alpha | passes | ORDINARY; enter 2 2 -996 -995 d D; leave 3; leave 996
from its child's beta | passes | ORDINARY; enter 2 2 995 996 d D; leave 3; leave -996
from a singular window | passes | ORDINARY; enter 1 2 995 996 a A; leave 3 partial; leave 996
after a null move | passes | enter 1 3 -50 50 a A; move -; enter 2 2 -50 50 b B; leave 3; leave -999
after what may be one | passes | enter 1 3 -50 50 a A; enter 2 2 -50 50 b B; leave 3; leave -999
in a stopped node | passes | ORDINARY; leave -999 stopped
""")
  void aMateComesFromSomewhere(String what, String expected, String lines) {
    assertThat(
            Traces.outcomeWithEvidence(
                "mate 1000; enter 0 1 0 1 f R; entry f 9 0 none 0 -;"
                    + expanded(lines)
                    + "; leave 0",
                Traces.UNDERSTOOD))
        .isEqualTo(expected);
  }

  @Test
  void aMateFromNowhereNeedsEntriesAndInOtherGamesIsALoss() {
    assertThat(Traces.outcome(Traces.judge(expanded("mate 1000; ORDINARY; leave -999"))))
        .isEqualTo("passes");
    assertThat(
            Traces.outcome(
                Traces.judge(expanded("mate 1000; ORDINARY; entry a 1 0 none 0 -; leave 996"))))
        .isEqualTo("passes");
    Exhibit loss =
        Traces.judge(expanded("mate 1000; ORDINARY; entry a 1 0 none 0 -; leave -999"))
            .exhibits
            .get(0);
    assertThat(Traces.facts(loss))
        .isEqualTo(
            "In line 2, a node at ply 1 returned -999 (mated in 0 plies), though none of the 2 positions that it searched gave a mate. One of its moves gave exactly -3, with depth 2 left. One of its moves gave at most -9, with depth 2 left.");
  }

  @Test
  void aRunWhoseHitsAreAllBackedIsAskedWhereItsNowIs() {
    String hit =
        expanded(
            "enter 1 9 0 1 a A; leave 5; LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5");
    assertThat(Traces.outcome(Traces.judge(Traces.withAllLines(8) + hit)))
        .isEqualTo("lookup hit-too-shallow");
    assertThat(Traces.outcome(Traces.judge(Traces.withAllLines(9) + hit)))
        .isEqualTo("asks lookup-disagrees");
  }

  @Test
  void aLeafOfAnotherGameMayBeUsedAtAnyDepth() {
    String hit = expanded("LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5;");
    assertThat(Traces.outcome(Traces.judge(hit + Traces.FORKS + hit)))
        .isEqualTo("passes end-of-the-game");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
19 | lookup hit-too-shallow | LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
20 | asks now | LOWER; enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5
20 | asks now | LOWER; enter 1 3 0 9 a A; entry a 1 3 lower 5 -; hit 5; leave 5
20 | lookup hit-too-shallow | LOWER; enter 1 4 3 4 a A; now 4 3 4; entry a 1 3 lower 5 -; hit 5; leave 5
20 | lookup unbacked-hit | LOWER; enter 1 3 3 4 a A; entry a 1 3 lower 5 -; hit 8; leave 8
20 | asks now | enter 1 2 0 1 a A; store a 1 3 lower 5 - x:1; leave 5
20 | store stored-too-deep x:1 | enter 1 2 0 1 a A; now 2 0 1; store a 1 3 lower 5 - x:1; leave 5
""")
  void aFewFlawsOfASearchWithoutNowAskForThat(int sound, String expected, String lines) {
    assertThat(
            Traces.outcome(
                Traces.judgeWhole(Traces.withAllLines(sound) + expanded(lines), Traces.UNDERSTOOD)))
        .isEqualTo(expected);
  }

  @Test
  void theEvidenceHasTheUseAndItsEntry() {
    String hit = "enter 1 4 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5;";
    Judgement judgement =
        Traces.judge(expanded("LOWER;") + hit + hit + "enter 1 3 0 1 a A; hit 5; leave 5");
    assertThat(Traces.facts(judgement.exhibits.get(0)))
        .isEqualTo(
            "In line 4, at ply 1 with depth 4 left and the window 3 to 4, the table answered at least 5. Its entry has at least 5 for depth 3. 2 uses of an entry are wrong.");
    assertThat(judgement.counts)
        .containsEntry("hitsUnbacked", 2L)
        .containsEntry("hitsBacked", 1L)
        .containsEntry("hitsWithoutAnEntry", 1L);
    Exhibit narrowing =
        Traces.judge(expanded("LOWER; NARROWS; now 3 0 5; leave 5")).exhibits.get(0);
    assertThat(Traces.facts(narrowing))
        .isEqualTo(
            "In line 4, at ply 1 with depth 3 left, the window was narrowed as if the node were worth at most 5. Its entry has at least 5 for depth 3.");
    assertThat(narrowing.claims())
        .map(claim -> claim.title() + " " + claim.words())
        .containsExactly(
            "The narrowing says at most 5 for depth 3", "Its entry has at least 5 for depth 3");
  }

  @Test
  void entriesOnAndPastEachEdgeAreCounted() {
    String lines =
        "enter 0 9 -99 99 f R; LOWER; enter 1 3 4 5 a A; entry a 1 3 lower 5 -; leave 5;"
            + "enter 1 3 3 4 a A; entry a 1 3 lower 5 -; hit 5; leave 5; enter 1 3 2 3 a A; entry a 1 3 lower 5 -; leave 5;"
            + "enter 1 4 3 4 a A; entry a 1 3 lower 5 -; leave 5; enter 1 3 5 6 a A; entry a 1 3 lower 5 -; leave 5;"
            + "UPPER; enter 1 3 5 6 a A; entry a 1 3 upper 5 -; hit 5; leave 5; enter 1 3 6 7 a A; entry a 1 3 upper 5 -; leave 5; leave 0;"
            + "enter 0 3 3 4 a A; entry a 1 3 lower 5 -; leave 5";
    Map<String, Long> counts = new HashMap<>(Traces.judge(expanded(lines)).counts);
    counts.keySet().removeIf(name -> !name.matches("entries.*(Alpha|Beta)"));
    assertThat(counts)
        .isEqualTo(
            Map.of(
                "entriesOnBeta",
                1L,
                "entriesPastBeta",
                2L,
                "entriesUsedPastBeta",
                1L,
                "entriesOnAlpha",
                1L,
                "entriesUsedOnAlpha",
                1L,
                "entriesPastAlpha",
                1L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
2 | 3 0 9 | store a 1 3 lower 5 - x:1
0 | 3 0 9 | store a 1 3 exact 5 - x:1
0 | 3 0 9 | store a 1 3 lower 5 - x:1; store a 1 3 upper 5 - x:1
0 | 3 0 9 | store a 1 3 lower 4 - x:1
0 | 3 0 5 | store a 1 3 lower 5 - x:1
0 | 3 5 9 | store a 1 3 upper 5 - x:1
0 | 0 0 9 | store a 1 0 lower 5 - x:1
""")
  void exactResultsThatAreStoredAsBoundsAreCounted(long expected, String window, String stores) {
    String node =
        "enter 1 " + window + " a A; enter 2 0 -9 0 b B; leave -5;" + stores + "; leave 5;";
    Judgement judgement = Traces.judge(node + node);
    assertThat(judgement.count(WasteCheck.EXACT_AS_BOUND)).isEqualTo(expected);
    assertThat(judgement.examples.get(WasteCheck.EXACT_AS_BOUND))
        .isEqualTo(expected == 0 ? null : "x:1");
    assertThat(
            Traces.judge(node + node.replace("lower 5", "exact 5"))
                .count(WasteCheck.EXACT_AS_BOUND))
        .isZero();
  }

  private static String expanded(String lines) {
    return lines
        .replace("LOWER", "enter 1 3 0 1 a A; store a 1 3 lower 5 - x:1; leave 5")
        .replace("UPPER", "enter 1 3 5 6 a A; store a 1 3 upper 5 - x:1; leave 5")
        .replace("MATE", "mate 1000; enter 1 3 0 1 a A; store a 1 3 lower 997 - x:1; leave 996")
        .replace("NARROWS", "enter 1 3 0 9 a A; now 3 0 9; entry a 1 3 lower 5 -")
        .replace(
            "ORDINARY",
            "enter 1 3 -50 50 a A; enter 2 2 -50 50 b B; leave 3; enter 2 2 -50 3 c C; leave 9");
  }
}
