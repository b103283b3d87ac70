package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.name.Judgement;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
  private static final String SHALLOW =
      "enter 0 2 0 1 - s#; leave 5; enter 0 3 0 1 - s#; hit 5; leave 5;";
  private static final String OTHER_BOUND =
      "enter 0 3 8 9 - b#; leave 5; enter 0 3 0 1 - b#; hit 5; leave 5;";
  private static final String BY_CHANCE =
      "enter 0 3 0 1 1111#0000# c#; leave 5; enter 0 3 0 1 2222#1111# d#; hit 5; leave 5;";
  private static final String NOW = "enter 0 0 0 1 - n; now 0 0 1; leave 1;";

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
  @CsvSource({"4, 6, unbacked-hit", "6, 4, wrong-depth"})
  void aCauseMustOutnumberTheHitsThatNothingExplains(int shallow, int unexplained, String cause) {
    assertThat(
            verdict(
                times(shallow, SHALLOW)
                    + times(
                        unexplained,
                        SHALLOW.replace("s#; leave 5", "u#; leave 4").replace("s#", "u#"))))
        .isEqualTo(cause);
  }

  @Test
  void aFewShallowHitsAskForNowUntilThereIsOne() {
    assertThat(verdict(Traces.backed(20) + SHALLOW)).isEqualTo("asks now");
    assertThat(verdict(Traces.backed(19) + SHALLOW)).isEqualTo("wrong-depth");
    assertThat(verdict(Traces.backed(20) + SHALLOW + NOW)).isEqualTo("wrong-depth");
    assertThat(verdict(Traces.backed(20) + OTHER_BOUND)).isEqualTo("wrong-bound");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 9, chance",
    "0, 10, other-nodes-entry",
    "9989, 10, other-nodes-entry",
    "9990, 10, chance"
  })
  void hitsByChanceAreReportedOnlyWhereTheyAreMany(int backed, int byChance, String verdict) {
    assertThat(verdict("clear;" + Traces.backed(backed) + times(byChance, BY_CHANCE)))
        .isEqualTo(verdict);
  }

  @Test
  void aStoppedNodeThatSeemsToHaveFinishedIsAskedAbout() {
    String hit = "enter 0 3 0 1 - a; hit 5; leave 5";
    assertThat(verdict("enter 0 3 0 1 - a; leave 5 stopped;" + hit)).isEqualTo("asks stop-flag");
    assertThat(verdict("enter 0 3 0 1 - a; leave 0 stopped;" + hit)).isEqualTo("stored-after-stop");
  }

  @Test
  void aTableThatWasNotEmptyIsNotJudged() {
    assertThat(verdict("enter 0 3 0 1 - r; enter 1 2 -1 0 - a; hit 17; leave 17; leave -17"))
        .isEqualTo("asks warm-table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one-key-two-positions | 0123456789abcdef xo./.../... | 0123456789abcdef xx./.../...
      two-keys-one-position | 0123456789abcdef xo./.../... | 1123456789abcdef xo./.../...
      asks mirrors | 0123456789abcdef xo./.../... | 0123456789abcdef .ox/.../...
      unjudged | 01234567 the first position | 01234567 quite another
      one-key-two-positions | 01234567 board w | 01234567 board b
      unjudged | - a | - b
      """)
  void keysAreHeldAgainstEachOtherAcrossAClear(String verdict, String first, String second) {
    Judgement judgement =
        Traces.judge(
            "enter 0 1 0 1 " + first + "; leave 1; clear; enter 0 1 0 1 " + second + "; leave 1");
    assertThat(Traces.verdict(judgement)).isEqualTo(verdict);
    judgement
        .exhibits()
        .forEach(
            exhibit ->
                assertThat(Traces.verdict(Traces.judgeText(exhibit.trace(), 1 << 26)))
                    .isEqualTo(verdict));
  }

  @Test
  void aBugOfTheKeyExplainsItsHits() {
    assertThat(
            verdict(
                "clear; enter 0 1 0 1 0123456789abcdef a; leave 1; enter 0 1 0 1 0123456789abcdef b; hit 1; leave 1"))
        .isEqualTo("one-key-two-positions");
  }

  @Test
  void aKeyThatHoldsMoreThanThePositionIsAskedAbout() {
    assertThat(
            verdict(
                times(
                    12,
                    "enter 1 1 0 1 1000abcdabcd# p#; leave 1; enter 3 1 0 1 3000abcdabcd# p#; leave 1;")))
        .isEqualTo("asks more-in-key");
  }

  @Test
  void theUseOfTheTableIsCounted() {
    String refuted =
        "enter 1 2 0 1 - a; enter 2 1 -1 0 - x; leave 3; enter 2 1 -1 0 - y; leave 3; enter 2 1 -1 0 - z; leave -5; leave 5;";
    String low = "enter 1 2 0 1 - b; enter 2 1 -1 0 - x; leave 3; leave -3;";
    Judgement judgement =
        Traces.judge(
            "enter 0 3 -1 0 - r;"
                + refuted
                + refuted
                + "enter 1 1 0 1 - a; hit 5; leave 5;"
                + low
                + "enter 1 2 0 1 - b; hit -3; leave -3; leave 0");
    assertThat(judgement.counts())
        .containsAllEntriesOf(
            Map.of(
                "failHighOpportunities",
                2L,
                "failHighTaken",
                1L,
                "failLowOpportunities",
                1L,
                "failLowTaken",
                1L,
                "equalDepthOpportunities",
                2L,
                "equalDepthTaken",
                1L,
                "refutationOpportunities",
                1L,
                "refutationTaken",
                0L));
    assertThat(judgement.examples().get("failHigh")).startsWith("'a' had given 5 at depth 2");
  }

  @Test
  void withWhitesValuesOnlyAMoveThatAloneEndsANodeRefutesIt() {
    String node =
        "enter 1 2 0 9 - a; enter 2 1 0 9 - x; leave X; enter 2 1 0 9 - y; leave X; enter 2 1 0 9 - z; leave Z; leave V;";
    Function<String, Long> opportunities =
        one ->
            Traces.judge("enter 0 3 0 9 - r;" + one + one + "leave 0")
                .count("refutationOpportunities");
    assertThat(opportunities.apply(node.replace("X", "20").replace("Z", "10").replace("V", "10")))
        .isZero();
    assertThat(opportunities.apply(node.replace("X", "20").replace("Z", "-1").replace("V", "-1")))
        .isOne();
  }

  private static String times(int count, String lines) {
    return IntStream.range(1000, 1000 + count)
        .mapToObj(each -> lines.replace("#", "" + each))
        .collect(Collectors.joining());
  }

  private static String verdict(String lines) {
    return Traces.verdict(Traces.judge(lines));
  }
}
