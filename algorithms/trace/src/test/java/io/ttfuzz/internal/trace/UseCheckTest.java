package io.ttfuzz.internal.trace;

import static io.ttfuzz.internal.trace.Traces.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.check.Use;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UseCheckTest {
  private static final String CHILD = "enter 2 1 -1 0 - x; leave 3;";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a fail-high that is taken | 2 0 1 | 1 | 2 0 1 - a; hit 1 | failHigh 1/1, equalDepth 1/1
      one that is missed | 2 0 1 | 1 | 1 0 1 - a | failHigh 0/1
      a fail-low that is taken | 2 0 1 | 0 | 1 0 1 - a; hit 0 | failLow 1/1
      an exact value | 2 -9 9 | 1 | 2 0 1 - a | equalDepth 0/1
      a bound that is too weak | 2 0 1 | 1 | 2 1 2 - a |
      an upper bound that is too weak | 2 0 1 | 0 | 2 -1 0 - a |
      a wide window | 2 0 1 | 5 | 2 0 2 - a |
      a deeper search | 2 0 1 | 1 | 3 0 1 - a |
      quiescence | 2 0 1 | 1 | 0 0 1 - a |
      a result of quiescence | 0 0 1 | 1 | 1 0 1 - a; now 0 0 1 |
      a partial result | 2 0 1 | 1 partial | 2 0 1 - a |
      """)
  void aCutoffThatAPerfectTableWouldGiveIsCounted(
      String what, String first, String value, String second, String uses) {
    assertThat(
            uses(
                "enter 1 "
                    + first
                    + " - a;"
                    + CHILD
                    + "leave "
                    + value
                    + "; enter 1 "
                    + second
                    + "; leave 1"))
        .isEqualTo(uses == null ? "" : uses);
  }

  @Test
  void aNodeWithoutAMoveOrOneThatIsMarkedIsNoOpportunity() {
    assertThat(uses("enter 1 2 0 1 - a; leave 1; enter 1 2 0 1 - a; leave 1")).isEmpty();
    assertThat(uses("enter 1 2 0 1 - a;" + CHILD + "leave 1; enter 1 2 0 1 - a; leave 1 stopped"))
        .isEmpty();
  }

  /** Each letter is the search of a move, and the last refutes. */
  @ParameterizedTest
  @CsvSource({
    "xz, z, refutation 1/1",
    "xz, xxz, refutation 1/1",
    "xz, xyz, refutation 0/1",
    "xz, xyw, refutation 0/1",
    "xz, xy, ''",
    "xz, zxyz, refutation 1/1",
    "xyz, z, 'refutation 1/1, lateRefutation 1/1'",
    "xyz, xyz, 'refutation 0/1, lateRefutation 0/1'"
  })
  void aKnownRefutationShouldBeAmongTheFirstTwoMoves(String first, String second, String uses) {
    assertThat(uses(node(2, first, 1) + node(3, second, 1))).isEqualTo(uses);
  }

  @Test
  void aFailLowHasNoRefutationAndAHitKeepsTheOldOne() {
    assertThat(uses(node(2, "xz", 0) + node(3, "z", 1))).isEmpty();
    assertThat(uses(node(2, "xz", 1) + "enter 1 2 0 9 - a; hit 9; leave 9;" + node(3, "z", 1)))
        .isEqualTo("refutation 1/1");
  }

  @ParameterizedTest
  @CsvSource({"20, 10, 10, 0", "20, 0, 0, 1", "3, 9, 9, 1", "0, 0, 0, 0", "3, 5, 5, 0"})
  void withWhitesValuesOnlyAMoveThatAloneEndsANodeRefutesIt(
      int others, int last, int value, long opportunities) {
    String node =
        "enter 1 2 0 9 - a; enter 2 1 0 9 - x; leave %d; enter 2 1 0 9 - y; leave %d; enter 2 1 0 9 - z; leave %d; leave %d;"
            .formatted(others, others, last, value);
    assertThat(
            Traces.judge("enter 0 3 0 9 - r;" + node + node + "leave 0")
                .count("refutationOpportunities"))
        .isEqualTo(opportunities);
  }

  @ParameterizedTest
  @CsvSource({"498, '', 1, 0", "499, '', 0, 0", "0, leave 0; bestmove; enter 0 3 -1 0 - r;, 0, 1"})
  void recentSearchesAndThoseOfEarlierCallsAreCountedApart(
      int between, String call, long recent, long older) {
    Judgement judgement =
        judge(
            node(2, "x", 1)
                + times(between, "enter 1 0 0 1 - p#; leave 0;")
                + call
                + "enter 1 2 0 1 - a; hit 1; leave 1;");
    assertThat(judgement.counts)
        .containsEntry("failHighTaken", 1L)
        .containsEntry("failHighTakenRecent", recent)
        .containsEntry("failHighOpportunitiesFromEarlierCalls", older);
    assertThat(judgement.examples).isEmpty();
  }

  @Test
  void theFirstMissIsTheExampleAndCountsStartAnewOnceTheyAreTaken() {
    Checker checker = new Checker(Notation.PLAIN, 1 << 26, false);
    String lines = node(2, "x", 1) + node(1, "x", 1);
    Judgement judgement =
        Traces.judgeBy(
            checker,
            Traces.of("enter 0 3 -1 0 - r;" + lines + lines.replace(" a", " b") + "leave 0"),
            Reruns.NONE);
    assertThat(judgement.examples)
        .containsExactly(
            Map.entry(
                "failHigh",
                "'a' had given 1 at depth 2, and was searched again at depth 1 with the window 0 to 1"));
    Judgement next = Traces.judgeBy(checker, "", Reruns.NONE);
    assertThat(next.examples).isEmpty();
    assertThat(next.counts.values()).containsOnly(0L);
  }

  private static String node(int depth, String moves, int value) {
    return "enter 1 "
        + depth
        + " 0 1 - a;"
        + moves.replaceAll("(.)", "enter 2 0 -1 0 - $0; leave 3;")
        + "leave "
        + value
        + ";";
  }

  private static Judgement judge(String lines) {
    return Traces.judge("enter 0 3 -1 0 - r;" + lines + "; leave 0");
  }

  private static String uses(String lines) {
    Judgement judgement = judge(lines);
    return Stream.of(Use.values())
        .filter(use -> judgement.count(use.opportunities(Use.Age.ANY)) > 0)
        .map(
            use ->
                use.stem
                    + " "
                    + judgement.count(use.taken(Use.Age.ANY))
                    + "/"
                    + judgement.count(use.opportunities(Use.Age.ANY)))
        .collect(Collectors.joining(", "));
  }
}
