package io.ttfuzz.internal.trace;

import static io.ttfuzz.internal.trace.Traces.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.HitProfile;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What many unbacked hits come to. None may be dropped. */
class HitVerdictTest {
  private static final String SHALLOW =
      "enter 0 2 0 1 - s#; leave 5; enter 0 3 0 1 - s#; hit 5; leave 5;";
  private static final String OTHER_BOUND =
      "enter 0 3 8 9 - b#; leave 5; enter 0 3 0 1 - b#; hit 5; leave 5;";
  private static final String UNEXPLAINED =
      "enter 0 3 0 1 - u#; leave 4; enter 0 3 0 1 - u#; hit 5; leave 5;";
  private static final String STOPPED =
      "enter 0 3 0 1 - t#; leave 0 stopped; enter 0 3 0 1 - t#; hit 0; leave 0;";
  private static final String MATE =
      "mate 1000; enter 1 1 0 1 - m#; leave 996; enter 3 1 0 1 - m#; hit 996; leave 996;";
  private static final String NOW = "enter 0 0 0 1 - n; now 0 0 1; leave 1;";

  /** A quiescence search that is marked as stopped, and a hit of its value. */
  private static final String MARKED =
      "enter 0 0 0 1 - q; leave 5 stopped; enter 0 0 0 1 - q; hit 5; leave 5;";

  @ParameterizedTest
  @CsvSource({
    "19, 1, wrong-depth",
    "9, 1, wrong-depth wrong-bound",
    "1, 2, wrong-bound wrong-depth"
  })
  void aCauseNeedsATenthOfTheUnbackedHits(int shallow, int otherBound, String causes) {
    assertThat(verdict(times(shallow, SHALLOW) + times(otherBound, OTHER_BOUND))).isEqualTo(causes);
  }

  @ParameterizedTest
  @CsvSource({"4, 6, unbacked-hit", "5, 5, unbacked-hit", "6, 4, wrong-depth"})
  void aCauseMustOutnumberTheHitsThatNothingExplains(int shallow, int unexplained, String cause) {
    assertThat(verdict(times(shallow, SHALLOW) + times(unexplained, UNEXPLAINED))).isEqualTo(cause);
  }

  @Test
  void aBoundThatTookTheValuesForWhitesLapsesOnceTheyAreKnownNotToBe() {
    assertThat(
            Traces.verdict(
                Traces.judge(
                    "enter 0 4 -99 99 - a; enter 1 3 -99 99 - b; leave 16; enter 1 3 15 16 - c; enter 2 2 -16 -15 - d; leave 0 stopped; leave 0 stopped; leave - stopped;"
                        + "enter 0 1 -2 -1 - a; hit 0; leave 0")))
        .isEqualTo("stored-after-stop");
  }

  @Test
  void theRestIsAFindingOfItsOwnOnlyIfItIsTheGreaterPart() {
    String unsearched = "enter 0 3 0 1 - o#; hit 5; leave 5;";
    assertThat(verdict("clear;" + times(3, unsearched) + times(3, UNEXPLAINED)))
        .isEqualTo("other-nodes-entry");
    assertThat(verdict("clear;" + times(3, unsearched) + times(4, UNEXPLAINED)))
        .isEqualTo("other-nodes-entry unbacked-hit");
    assertThat(verdict("clear;" + times(3, unsearched) + times(3, SHALLOW)))
        .isEqualTo("other-nodes-entry");
  }

  @Test
  void manyWrongMatesDoNotDrownAStop() {
    assertThat(verdict(times(50, MATE) + STOPPED)).isEqualTo("mate-distance stored-after-stop");
    assertThat(verdict(times(50, MATE) + OTHER_BOUND)).isEqualTo("mate-distance");
    assertThat(verdict(times(50, SHALLOW) + STOPPED)).isEqualTo("wrong-depth");
  }

  @Test
  void theUsualCasesKeepOneShortCaseFromMisleading() {
    HitProfile usual = Traces.judge(times(20, UNEXPLAINED)).profile;
    assertThat(usual)
        .isEqualTo(new HitProfile(Map.of(TraceCause.UNBACKED_HIT, 20L), 20, 0, 20, false, false));
    assertThat(
            Traces.verdict(
                judge(
                    SHALLOW.replace("s#; leave 5", "s#; enter 1 0 -1 0 - x; leave -5; leave 5"),
                    usual,
                    Map.of())))
        .isEqualTo("unbacked-hit");
    assertThat(
            new HitProfile(Map.of(TraceCause.WRONG_DEPTH, 1L), 2, 3, 4, true, false)
                .plus(new HitProfile(Map.of(TraceCause.WRONG_DEPTH, 10L), 20, 30, 40, false, true)))
        .isEqualTo(new HitProfile(Map.of(TraceCause.WRONG_DEPTH, 11L), 22, 33, 44, true, true));
  }

  @Test
  void theUsualCasesMayShowThatLeavesAreDeepened() {
    String lines = "enter 0 0 0 9 - a; leave 5; enter 0 4 0 9 - a; hit 5; leave 5;";
    assertThat(
            Traces.withLeniencies(
                judge(lines, new HitProfile(Map.of(), 0, 0, 0, false, true), Map.of())))
        .isEqualTo("backed end-of-the-game");
    assertThat(Traces.verdict(judge(lines, HitProfile.NONE, Map.of()))).isEqualTo("wrong-depth");
    assertThat(
            judge(
                    "enter 0 2 0 9 - r; enter 1 0 -9 0 - x; leave -1; enter 1 1 -9 0 - x; enter 2 0 0 9 - y; leave 1; leave -1; leave 1",
                    HitProfile.NONE,
                    Map.of())
                .profile
                .deepensLeaves())
        .isTrue();
  }

  @Test
  void aCleanTraceAsksForNoRerun() {
    Reruns none =
        new Reruns() {
          @Override
          public HitProfile usual() {
            throw new AssertionError();
          }

          @Override
          public Map<Integer, Boolean> finished(Set<Integer> stopped) {
            throw new AssertionError();
          }
        };
    assertThat(
            Traces.judgeBy(
                    new Checker(Notation.PLAIN, 1 << 26, false), Traces.of(Traces.backed(3)), none)
                .count(Judgement.BACKED))
        .isEqualTo(3);
  }

  @Test
  void aFewShallowHitsAskForNowUntilThereIsOne() {
    Judgement asked = Traces.judge(Traces.backed(20) + SHALLOW);
    assertThat(Traces.verdict(asked)).isEqualTo("asks now");
    assertThat(asked.counts)
        .containsEntry("hitsThatNeedNow", 1L)
        .containsEntry(Judgement.NOT_JUDGED, 1L)
        .doesNotContainKey(Judgement.UNBACKED);
    assertThat(asked.question().orElseThrow().example().in(place -> "line " + place.line()))
        .startsWith("In line 103, at ply 0 with depth 3 left")
        .endsWith("The position is 's#'.");
    assertThat(asked.question().orElseThrow().trace()).contains("ttf hit 5");
    assertThat(verdict(Traces.backed(19) + SHALLOW)).isEqualTo("wrong-depth");
    assertThat(verdict(Traces.backed(20) + SHALLOW + NOW)).isEqualTo("wrong-depth");
    assertThat(verdict(Traces.backed(20) + OTHER_BOUND)).isEqualTo("wrong-bound");
    assertThat(
            verdict(
                Traces.backed(20)
                    + "enter 0 3 0 1 - a; leave 5; enter 0 3 0 9 - a; hit 5; leave 5"))
        .isEqualTo("asks now");
  }

  /** The helper for C prints the value of a node that has given up. */
  @Test
  void aStoppedNodeWithAValueIsBelieved() {
    assertThat(
            verdict(
                """
        enter 0 8 -100 100 - R; enter 1 7 -51 -50 - A; now 7 -51 -50; enter 2 3 20 21 - B
        leave 0 stopped; leave 0 stopped; leave 0 stopped
        enter 0 5 -100 100 - R; enter 1 4 -51 -50 - A; now 4 -51 -50; hit 0; leave 0; leave 0
        """))
        .isEqualTo("stored-after-stop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      asks stop-flag | enter 0 0 0 1 - a; leave 5 stopped
      asks stop-flag | enter 0 3 0 1 - a; enter 1 0 -1 0 - b; leave -5 stopped; leave 5 stopped
      asks stop-flag | enter 0 3 0 1 - a; enter 1 0 -1 0 - c; leave 2; enter 1 0 -1 0 - b; leave -5 stopped; leave 5 stopped
      stored-after-stop | enter 0 3 0 1 - a; leave 5 stopped
      stored-after-stop | enter 0 0 0 1 - a; leave 4 stopped
      stored-after-stop | enter 0 0 0 1 - a; enter 1 0 -1 0 - c; leave 0 stopped; leave 5 stopped
      stored-after-stop | enter 0 0 0 1 - a; enter 1 0 -1 0 - c; leave - stopped; leave 5 stopped
      """)
  void onlyAQuiescenceSearchWithATrueValueSeemsToHaveFinished(String verdict, String earlier) {
    assertThat(verdict(earlier + "; enter 0 0 0 1 - a; hit 5; leave 5")).isEqualTo(verdict);
  }

  @Test
  void aRerunWithoutTheStopDecidesThat() {
    String lines =
        MARKED.replace(
            "enter 0 0 0 1 - q; leave 5 stopped",
            "enter 0 0 0 1 - q; enter 0 0 0 1 - q; leave 5 stopped; leave 5 stopped");
    assertThat(Traces.withLeniencies(judge(lines, HitProfile.NONE, Map.of(0, true))))
        .isEqualTo("backed stopped-node-finished");
    assertThat(Traces.verdict(judge(lines, HitProfile.NONE, Map.of(0, false))))
        .isEqualTo("asks stop-flag");
    Judgement gaveUp = judge(lines, HitProfile.NONE, Map.of(0, false, 1, false));
    assertThat(Traces.verdict(gaveUp)).isEqualTo("stored-after-stop");
    assertThat(Traces.verdict(Traces.judgeText(gaveUp.exhibits.get(0).trace(), 1 << 26)))
        .isEqualTo("stored-after-stop");
  }

  @Test
  void aDoubtfulStopBesideAFindingIsCountedAsNotJudged() {
    Judgement judgement = Traces.judge(MARKED + OTHER_BOUND);
    assertThat(judgement.question()).isEmpty();
    assertThat(judgement.counts)
        .containsEntry(Judgement.NOT_JUDGED, 1L)
        .containsEntry(Judgement.UNBACKED, 1L);
  }

  @Test
  void aTableThatWasNotEmptyIsNotJudged() {
    String unknown = "enter 0 2 -1 0 - a; hit 17; leave 17;";
    assertThat(verdict(unknown)).isEqualTo("asks warm-table");
    assertThat(verdict("enter 0 2 -1 0 - b; leave -17;" + unknown)).isEqualTo("other-nodes-entry");
    assertThat(verdict(Traces.backed(1) + unknown)).isEqualTo("other-nodes-entry");
    assertThat(verdict(times(9, UNEXPLAINED) + unknown)).isEqualTo("asks warm-table");
    assertThat(verdict(times(10, UNEXPLAINED) + unknown)).isEqualTo("unbacked-hit");
  }

  @Test
  void aTraceThatOutgrowsTheMemoryIsNoPass() {
    Judgement judgement = Traces.judgeText(Traces.of(Traces.backed(20_000) + SHALLOW), 300_000);
    assertThat(Traces.verdict(judgement)).isEqualTo("asks memory");
    assertThat(judgement.count(Doubt.MEMORY.count))
        .isGreaterThan(1000)
        .isEqualTo(20_001 - judgement.count(Judgement.BACKED))
        .isEqualTo(judgement.count(Judgement.NOT_JUDGED));
    assertThat(
            Traces.verdict(
                Traces.judgeText(
                    Traces.of(Traces.backed(1) + times(8000, "enter 0 1 0 1 - p#; leave 1;")),
                    300_000)))
        .isEqualTo("asks memory");
    assertThat(Traces.verdict(Traces.judgeText(Traces.of(Traces.backed(8000)), 700_000)))
        .isEqualTo("backed");
  }

  @Test
  void anExhibitPutsTheHitBesideTheEarlierSearches() {
    Exhibit exhibit =
        Traces.judge(
                """
        mate 1000; enter 2 5 0 1 - a; leave - stopped; enter 2 4 0 1 - a; leave -3 partial; enter 3 1 0 1 - a; leave 996
        enter 1 9 -1000 1000 - a; hit 996; leave 996; enter 1 9 -1000 1000 - a; hit 996; leave 996
        """)
            .exhibits
            .get(0);
    assertThat(Traces.facts(exhibit))
        .isEqualTo(
            "In line 8, at ply 1 with depth 9 left and the window -1000 to 1000, the table answered at least 996 (mate in 3 plies), which no earlier search of this position has shown."
                + " In line 6, a search of depth 1 at ply 3 showed at least 996 (mate in 1 ply)."
                + " In line 2, a search of depth 5 at ply 2 was stopped, and so showed nothing."
                + " In line 4, a search of depth 4 at ply 2 left a move out, and gave at most -3 without it."
                + " Of 2 hits that were judged, 2 are like this one. To learn which line is wrong, print 'ttf store' in the table's store function, and 'ttf entry' after its probe.");
    assertThat(exhibit.claims())
        .map(claim -> claim.value() + " " + claim.counts())
        .containsExactly("996.0 true", "998.0 true", "NaN false", "-3.0 false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      enter 1 6 0 1 - a; enter 2 2 -3 -2 - b; leave -3; leave 1; enter 1 4 0 1 - a; hit 3 | the search of one move, worth depth 3, at ply 1 showed at least 3.
      enter 1 1 0 9 - a; leave 5; enter 1 4 0 9 - a; hit 5 | showed exactly 5.
      mate 1000; enter 3 1 -992 -991 - a; leave 7; enter 3 1 -999 -998 - a; hit -988 | a search at ply 3 had -991 (mated in 6 plies) at an edge of its window.
      mate 1000; enter 3 1 0 1 - a; leave 997; enter 1 1 0 1 - a; hit 997 | at least 997 (mate in 0 plies).
      mate 1000; enter 3 1 0 1 - a; leave 750; enter 1 1 0 1 - a; hit 760 | at least 750 (mate in 247 plies).
      clear; enter 1 4 0 9 0a12 a; hit 5 | The position had never been searched. Its key is 0a12.
      clear; enter 1 4 0 9 - a; hit 5 | The position had never been searched.
      """)
  void eachKindOfEvidenceHasItsWords(String lines, String words) {
    assertThat(Traces.facts(Traces.judge(lines + "; leave 1").exhibits.get(0))).contains(words);
  }

  @Test
  void thePlainestHitIsShownWhereverItComes() {
    String deep = times(12, SHALLOW.replace("enter 0", "enter 5"));
    Exhibit exhibit = Traces.judge(deep + SHALLOW + deep.replace(" s", " t")).exhibits.get(0);
    assertThat(exhibit.last().position()).isEqualTo("s#");
    assertThat(exhibit.claims().get(1).words()).endsWith("; that is too shallow");
  }

  @Test
  void anExampleIsChosenWhoseOwnTraceGivesItsCause() {
    // Cut out of its search, the first would seem to have finished.
    String seemsFinished =
        "enter 0 0 0 1 - a; enter 1 0 -1 0 - x; leave 3; enter 1 0 -1 0 - y; leave 0 stopped; leave 5 stopped; enter 0 0 0 1 - a; hit 5; leave 5;";
    assertThat(
            Traces.judge(seemsFinished + STOPPED.replace("enter 0", "enter 4"))
                .exhibits
                .get(0)
                .last()
                .position())
        .isEqualTo("t#");
  }

  private static Judgement judge(String lines, HitProfile usual, Map<Integer, Boolean> finished) {
    return Traces.judgeBy(
        new Checker(Notation.PLAIN, 1 << 26, false),
        Traces.of(lines),
        new Reruns() {
          @Override
          public HitProfile usual() {
            return usual;
          }

          @Override
          public Map<Integer, Boolean> finished(Set<Integer> stopped) {
            return finished;
          }
        });
  }

  private static String verdict(String lines) {
    return Traces.verdict(Traces.judge(lines));
  }
}
