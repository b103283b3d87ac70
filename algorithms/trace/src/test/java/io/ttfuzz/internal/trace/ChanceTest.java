package io.ttfuzz.internal.trace;

import static io.ttfuzz.internal.trace.Traces.times;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hits that a table gives by chance, and no more of them than chance predicts. */
class ChanceTest {
  private static final String OWNER = "enter 0 3 0 1 1111aaaabbbbcccc c; leave 5;";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the low bits | chance check-of-16-bits | | 2222ddddeeeecccc | 5
      the high bits | chance check-of-16-bits | | 1111ddddeeeeffff | 5
      too few bits | other-nodes-entry | | 1110ddddeeee4ccc | 5
      another value | other-nodes-entry | | 1111ddddeeeecccc | 4
      a searched position | chance check-of-16-bits | enter 0 3 0 1 KEY d; leave 2 | 2222ddddeeeecccc | 5
      one that a cause fits, where the other entry would cut off | chance check-of-16-bits | enter 0 1 0 1 KEY d; leave 5 | 2222ddddeeeecccc | 5
      """)
  void aHitIsChanceIfAnotherPositionWithThoseBitsReturnedItsValue(
      String what, String verdict, String own, String key, int value) {
    assertThat(
            Traces.withLeniencies(
                Traces.judge(
                    ("clear;"
                            + OWNER
                            + (own == null ? "" : own)
                            + "; enter 0 3 0 1 KEY d; hit "
                            + value
                            + "; leave 5")
                        .replace("KEY", key))))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      enter 0 2 0 1 1111aaaabbbbcccc c; leave 5 | 2222ddddeeeecccc
      enter 0 3 8 9 1111aaaabbbbcccc c; leave 5 | 2222ddddeeeecccc
      enter 0 3 0 1 1111aaaabbbb0000 c; leave 5 | 2222ddddeeee0000
      """)
  void chanceHidesANamedCauseOnlyOnMoreEvidence(String owner, String key) {
    String hit = "enter 0 3 0 1 KEY d; hit 5; leave 5;".replace("KEY", key);
    assertThat(verdict(owner + "; enter 0 1 0 1 " + key + " d; leave 5;" + hit))
        .isEqualTo("wrong-depth");
    assertThat(verdict("clear;" + owner + ";" + hit)).isEqualTo("chance");
  }

  @Test
  void onlyAnEarlierPositionSinceTheLastClearCanExplainAHit() {
    String hit = "enter 0 3 0 1 2222ddddeeeecccc d; hit 5; leave 5;";
    assertThat(verdict("clear;" + hit + OWNER)).isEqualTo("other-nodes-entry");
    assertThat(verdict(OWNER + "clear;" + hit)).isEqualTo("other-nodes-entry");
    assertThat(verdict("clear;" + OWNER + hit + "clear")).isEqualTo("chance");
  }

  @Test
  void theHighBitsOfAShortKeyCount() {
    assertThat(
            verdict(
                "clear; enter 0 3 0 1 1111aaaa c; leave 5; enter 0 3 0 1 1111bbbb d; hit 5; leave 5"))
        .isEqualTo("chance");
  }

  @Test
  void noNumberOfHitsByChanceHidesALaterBug() {
    Judgement judgement =
        Traces.judge(
            "clear;"
                + OWNER
                + "enter 0 3 0 1 2222ddddeeeecccc d; hit 5; leave 5;".repeat(2100)
                + times(300, "enter 0 3 8 9 - b#; leave 5; enter 0 3 0 1 - b#; hit 5; leave 5;"));
    assertThat(Traces.verdict(judgement)).isEqualTo("wrong-bound");
    assertThat(judgement.counts)
        .containsEntry(Judgement.BY_CHANCE, 2100L)
        .containsEntry(Judgement.UNBACKED, 300L);
    assertThat(Traces.facts(judgement.exhibits.get(0))).doesNotContain("chance");
  }

  /** Among 4,000 new positions, chance predicts an eighth of an accident. */
  @ParameterizedTest
  @CsvSource({
    "6, 16, 8, chance",
    "7, 16, 8, other-nodes-entry",
    "4, 20, 0, other-nodes-entry",
    "4, 16, 0, chance",
    "6, 24, 0, chance",
    "6, 19, 4, chance",
    "6, 19, 3, other-nodes-entry"
  })
  void noMoreAreExcusedThanChancePredicts(int pairs, int lowBits, int highBits, String verdict) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder lines = new StringBuilder("clear;" + times(4000, "enter 0 0 0 1 - p#; leave 1;"));
    for (int pair = 0; pair < pairs; pair++) {
      long key = random.nextLong();
      long difference =
          ((random.nextLong() | 1) << lowBits | 1L << (63 - highBits)) & (-1L >>> highBits);
      lines.append(
          "enter 0 3 0 1 %016x c%d; leave 5; enter 0 3 0 1 %016x d%d; hit 5; leave 5;"
              .formatted(key, pair, key ^ difference, pair));
    }
    Judgement judgement = Traces.judge(lines.toString());
    assertThat(Traces.verdict(judgement)).isEqualTo(verdict);
    assertThat(judgement.exhibits)
        .allMatch(exhibit -> Traces.facts(exhibit).contains("That is too many for chance."));
  }

  @Test
  void keysThatDifferAlikeAreOneAccident() {
    assertThat(
            verdict(
                "clear;"
                    + times(
                        50,
                        "enter 0 3 0 1 1111#0000# c#; leave 5; enter 0 3 0 1 2222#1111# d#; hit 5; leave 5;")))
        .isEqualTo("chance");
  }

  @Test
  void eachCaseHasItsOwnAllowance() {
    Checker checker = new Checker(Notation.PLAIN, 1 << 26, false);
    TraceReader reader = new TraceReader("a", checker);
    String first = Traces.of("clear;" + times(8000, "enter 0 0 0 1 - p#; leave 1;"));
    String second =
        Traces.of(
            "clear;"
                + times(
                    4,
                    "enter 0 3 0 1 #aaaabbbb# c#; leave 5; enter 0 3 0 1 00000000eeee# d#; hit 5; leave 5;"));
    Consumer<String> feed =
        text -> text.lines().forEach(line -> reader.line(line.getBytes(UTF_8), 0, line.length()));
    feed.accept(first);
    assertThat(checker.conclude(TraceRecording.of(first), Reruns.NONE).count(Judgement.NODES))
        .isEqualTo(8000);
    feed.accept(second);
    Judgement later = checker.conclude(TraceRecording.of(first + second), Reruns.NONE);
    assertThat(Traces.verdict(later)).isEqualTo("other-nodes-entry");
    assertThat(later.count(Judgement.NODES)).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "L, 7, 498, chance check-with-a-clock",
    "L, 7, 497, other-nodes-entry",
    "L, 8, 498, other-nodes-entry",
    "3, 7, 498, other-nodes-entry"
  })
  void aLateClockExcusesOnlyAHitOfItsOwnNode(String clock, int value, int others, String verdict) {
    String lines =
        "clear; enter 0 0 0 1 - unrelated L; leave 7;"
            + times(others, "enter 0 0 0 1 - p#; leave 7;")
            + "enter 0 0 0 1 - a "
            + clock
            + "; hit "
            + value
            + "; leave 7";
    assertThat(Traces.withLeniencies(Traces.judgeWhole(lines, Traces.UNDERSTOOD)))
        .isEqualTo(verdict);
  }

  /** A slot's last owner shares the bits of the index, and that is all that it shares. */
  @ParameterizedTest
  @CsvSource({"16, 64, 100, true", "20, 64, 100, true", "12, 16, 0, false", "16, 64, 0, false"})
  void aTableThatPutsANewKeyOnTheOldEntryFailsAndOneThatChecksFewBitsDoesNot(
      int indexBits, int checkedBits, int oneKeyIn, boolean fails) {
    SplittableRandom random = new SplittableRandom(indexBits);
    long[] keys = random.longs(100_000).toArray();
    long[] checks = new long[1 << indexBits];
    int[] values = new int[checks.length];
    StringBuilder text = new StringBuilder("ttf clear\n");
    for (int node = 0; node < 150_000; node++) {
      int position = random.nextInt(keys.length);
      long key = keys[position];
      int slot = (int) key & (checks.length - 1);
      text.append(
          "ttf enter 0 1 0 9999 " + HexFormat.of().toHexDigits(key) + " p" + position + "\n");
      if (values[slot] != 0 && checks[slot] == key >>> (64 - checkedBits)) {
        text.append("ttf hit " + values[slot] + "\nttf leave " + values[slot] + "\n");
      } else {
        int value = 1 + position % 800;
        boolean keepsOldEntry = oneKeyIn > 0 && position % oneKeyIn == 0 && values[slot] != 0;
        values[slot] = keepsOldEntry ? values[slot] : value;
        checks[slot] = key >>> (64 - checkedBits);
        text.append("ttf leave " + value + "\n");
      }
    }
    Judgement judgement = Traces.judgeText(text.toString(), 1 << 26);
    assertThat(judgement.isClean()).isEqualTo(!fails);
    assertThat(judgement.count(Judgement.BY_CHANCE) > 0).isEqualTo(checkedBits == 16);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.9e-9, true",
    "1, 1.1e-9, false",
    "11, 1, false",
    "12, 1, true",
    "166, 100, false",
    "167, 100, true",
    "0, 0, false",
    "1, 100, false"
  })
  void theLineIsAtOneInABillion(long events, double expected, boolean isBeyond) {
    assertThat(KeyChance.areBeyondChance(events, expected)).isEqualTo(isBeyond);
  }

  private static String verdict(String lines) {
    return Traces.verdict(Traces.judge(lines));
  }
}
