package io.ttfuzz.internal.trace;

import static io.ttfuzz.internal.trace.Traces.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.keys.KeyBits;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.keys.Mirrors;
import io.ttfuzz.internal.trace.table.Notation;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one-key-two-positions | 0123456789abcdef xo./.../... | 0123456789abcdef xx./.../...
      one-key-two-positions | 0123456789abc the first position | 0123456789abc quite another
      two-keys-one-position | 0123456789abcdef xo./.../... | 1123456789abcdef xo./.../...
      asks mirrors | 0123456789abcdef xo./.../... | 0123456789abcdef .ox/.../...
      unjudged short-key | 0123456789ab the first position | 0123456789ab quite another
      one-key-two-positions | 0123456 board w | 0123456 board b
      one-key-two-positions | 01234567 board ww | 01234567 board bb
      one-key-two-positions | 01234567 board www | 01234567 board bbb
      unjudged short-key | 01234567 board wwww | 01234567 board bbbb
      unjudged short-key | 01234567 a board with very many letters and places: www | 01234567 a board with very many letters and places: bbb
      unjudged short-key | 012345 board w | 012345 board b
      unjudged | - a | - b
      """)
  void keysAreHeldAgainstEachOtherAcrossAClear(String verdict, String first, String second) {
    Judgement judgement =
        Traces.judge(
            "enter 0 1 0 1 " + first + "; leave 1; clear; enter 0 1 0 1 " + second + "; leave 1");
    assertThat(Traces.withLeniencies(judgement)).isEqualTo(verdict);
    assertThat(judgement.hasKeys).isEqualTo(!first.startsWith("-"));
    judgement.exhibits.forEach(
        exhibit ->
            assertThat(Traces.verdict(Traces.judgeText(exhibit.trace(), 1 << 26)))
                .isEqualTo(verdict));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      xo./.../... ; .../.../xo. ; true
      xo./.../... ; x../o../... ; true
      xo./.../... ; .../..o/..x ; true
      ab/cd/ef ; fe/dc/ba ; true
      abc/def ; def/abc ; true
      ab/cd/ef ; ac/eb/df ; false
      w 7 10 20 30 ; b 8 30 20 10 ; true
      10 20 30 w 7 ; 30 20 10 b 8 ; true
      10 20 30 40 x y z ; 40 30 20 10 u v w ; false
      xxo|o|| ; ||o|xxo ; true
      xo./.../... ; xo./.../... ; false
      xo./.../... ; xo./.../.... ; false
      """)
  void aMirrorImageIsKnownHoweverItIsPrinted(String one, String other, boolean areMirrors) {
    assertThat(Mirrors.are(one, other, Notation.PLAIN)).isEqualTo(areMirrors);
  }

  @Test
  void theKeyOfAMarkedNodeMayBeAnother() {
    assertThat(
            verdict(
                "enter 0 1 0 1 0123456789abcdef a; leave 1; enter 0 1 0 1 1123456789abcdef a; leave 1 partial"))
        .isEqualTo("unjudged");
  }

  @Test
  void aSharedKeyExplainsItsHitsAsABugAsChanceOrAsADoubt() {
    String lines =
        "clear; enter 0 1 0 1 KEY xo./.../...; leave 1; enter 0 1 0 1 KEY OTHER; hit 1; leave 1;";
    Judgement bug =
        Traces.judge(
            lines.replace("KEY", "0123456789abcdef").replace("OTHER", "b")
                + "enter 0 1 0 1 - c; hit 1; leave 1");
    assertThat(Traces.verdict(bug)).isEqualTo("one-key-two-positions");
    assertThat(bug.count(Judgement.UNBACKED)).isEqualTo(2);
    assertThat(Traces.facts(bug.exhibits.get(0)))
        .isEqualTo(
            "The first position, in line 2, and the second, in line 4, both have the key 0123456789abcdef.");
    assertThat(
            Traces.withLeniencies(Traces.judge(lines.replace("KEY", "0123").replace("OTHER", "b"))))
        .isEqualTo("chance short-key");
    Judgement mirrored = Traces.judge(lines.replace("KEY", "0123").replace("OTHER", ".ox/.../..."));
    assertThat(mirrored.counts)
        .containsEntry(Judgement.NOT_JUDGED, 1L)
        .containsEntry(Judgement.BY_CHANCE, 0L);
  }

  @Test
  void aDoubtOfTheKeysHidesNoBugOfTheTable() {
    assertThat(
            verdict(
                "enter 0 1 0 1 ab xo./.../...; leave 1; enter 0 1 0 1 ab .ox/.../...; leave 1; enter 0 3 8 9 cd b; leave 5; enter 0 3 0 1 cd b; hit 5; leave 5"))
        .isEqualTo("wrong-bound");
  }

  /** 1,000 keys of 32 bits hardly collide, and of 16 bits 8 times. */
  @ParameterizedTest
  @CsvSource({
    "32, 39, unjudged short-key",
    "32, 40, one-key-two-positions",
    "16, 700, unjudged short-key",
    "16, 800, one-key-two-positions"
  })
  void aShortKeyIsAccusedOfCollisionsThatAreFarTooFrequent(
      int bits, int collisions, String verdict) {
    long[] keys = new SplittableRandom(1).longs(0, 1L << bits).distinct().limit(1000).toArray();
    assertThat(
            Traces.withLeniencies(
                Traces.judge(
                    nodes(keys, keys.length, "position ")
                        + nodes(keys, collisions, "something else "))))
        .isEqualTo(verdict);
  }

  @Test
  void oneNearPairCountsAfterAnyNumberOfFarOnes() {
    long[] keys = new SplittableRandom(1).longs(0, 1L << 32).limit(100).toArray();
    Judgement judgement =
        Traces.judge(
            nodes(keys, 100, "position ")
                + nodes(keys, 30, "something else ")
                + "enter 0 1 0 1 %x position 99!; leave 1".formatted(keys[99]));
    assertThat(judgement.exhibits)
        .singleElement()
        .returns("position 99!", exhibit -> exhibit.last().position());
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 1, one-key-two-positions",
    "1000, 49, unjudged",
    "1000, 48, one-key-two-positions",
    "100, 1, unjudged"
  })
  void keysThatFillTheirRangeWithHardlyACollisionAreNoHash(
      int count, int collisions, String verdict) {
    long[] keys = LongStream.range(0, count).map(each -> each * 421 % 1024).toArray();
    assertThat(
            verdict(nodes(keys, count, "position ") + nodes(keys, collisions, "something else ")))
        .isEqualTo(verdict);
  }

  @Test
  void onlyBitsThatVaryInTheirOwnWayCount() {
    Function<LongUnaryOperator, Integer> bits =
        change ->
            KeyBits.of(
                new SplittableRandom(1)
                    .longs(100)
                    .map(change)
                    .mapToObj(BigInteger::valueOf)
                    .toList());
    assertThat(bits.apply(key -> key)).isEqualTo(64);
    assertThat(bits.apply(key -> (int) key)).isEqualTo(32);
    assertThat(bits.apply(key -> key << 48)).isEqualTo(16);
    assertThat(bits.apply(key -> (key >>> 56) * 0x101)).isEqualTo(8);
    long[] signExtended = new SplittableRandom(1).longs(64).map(key -> (int) key).toArray();
    assertThat(
            verdict(
                nodes(signExtended, 64, "position ") + nodes(signExtended, 1, "something else ")))
        .isEqualTo("unjudged");
    assertThat(
            verdict(
                nodes(signExtended, 63, "position ") + nodes(signExtended, 1, "something else ")))
        .isEqualTo("one-key-two-positions");
  }

  @Test
  void oneRuleSaysWhatIsChanceForAKeyOfSomeLength() {
    assertThat(List.of(49.0, 50.0))
        .map(bits -> new KeyChance(bits).isLong())
        .containsExactly(false, true);
    assertThat(List.of(27.0, 28.0))
        .map(bits -> new KeyChance(bits).isRare())
        .containsExactly(false, true);
    assertThat(new KeyChance(16).expectedAmong(1024)).isEqualTo(8);
    assertThat(KeyChance.differences(3, 60)).isEqualTo(36_000);
    assertThat(List.of(512, 513))
        .map(letters -> new KeyChance(16).areNearlyAlike(1, letters))
        .containsExactly(true, false);
    assertThat(
            List.of(
                KeyChance.areFrequent(3, 0),
                KeyChance.areFrequent(5, 0.5),
                KeyChance.areFrequent(5, 0.51)))
        .containsExactly(false, true, false);
    assertThat(List.of("abc", "xyz", "xyzw!"))
        .map(text -> KeyChance.edits("abc", text))
        .containsExactly(0, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 3, 100, asks more-in-key",
    "9, 3, 100, two-keys-one-position",
    "10, 1, 19, asks more-in-key",
    "10, 1, 20, two-keys-one-position"
  })
  void aKeyThatGoesByThePlyOrMostlyDiffersIsAskedAbout(
      int positions, int otherPly, int repeats, String verdict) {
    String lines =
        times(
                positions,
                "enter 1 1 0 1 1000abcdabcd# p#; leave 1; enter "
                    + otherPly
                    + " 1 0 1 3000abcdabcd# p#; leave 1;")
            + "enter 1 1 0 1 5555666677778888 same; leave 1;".repeat(repeats + 1);
    assertThat(verdict(lines)).isEqualTo(verdict);
    assertThat(Traces.verdict(Traces.judgeWhole(lines, Traces.UNDERSTOOD)))
        .isEqualTo("two-keys-one-position");
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 9, 3, 0 0 9, 4, asks more-in-key",
    "0 0 9, 3, 0 0 9, 3, two-keys-one-position",
    "0 0 9, 3, 0 4 9, 4, two-keys-one-position",
    "0 0 9, 3, 0 0 4, 4, two-keys-one-position",
    "0 0 2, 3, 0 0 9, 4, two-keys-one-position",
    "1 0 9, 3, 0 0 9, 4, two-keys-one-position",
    "0 0 9, 3, 1 0 9, 4, two-keys-one-position"
  })
  void soIsOneWhoseLeavesAreWorthDifferentAmounts(
      String window, int value, String otherWindow, int otherValue, String verdict) {
    assertThat(
            verdict(
                "enter 0 %s 1000abcdabcdabcd p; leave %d; enter 0 %s 3000abcdabcdabcd p; leave %d"
                    .formatted(window, value, otherWindow, otherValue)))
        .isEqualTo(verdict);
  }

  @Test
  void twoKeysAreShownByTheNearestNodes() {
    Judgement judgement =
        Traces.judge(
            """
        enter 0 1 0 1 - r; enter 1 1 0 1 0a a; leave 1; enter 1 1 0 1 0b a; leave 1; leave 1
        enter 0 1 0 1 0c b; leave 1; enter 0 1 0 1 0c b; leave 1; enter 0 1 0 1 0d b; leave 1
        """);
    assertThat(Traces.facts(judgement.exhibits.get(0)))
        .isEqualTo("It has the key 0c in line 9, and 0d in line 11.");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      another clock | unjudged clock-in-the-key | enter 0 1 0 1 1K a 1; leave 1; enter 0 1 0 1 2K a 2; leave 1
      another clock with the same key | unjudged | enter 0 1 0 1 1K a 1; leave 1; enter 0 1 0 1 1K a 2; leave 1
      two keys with the other clock | two-keys-one-position | enter 0 1 0 1 1K a 1; leave 1; enter 0 1 0 1 2K a 2; leave 1; enter 0 1 0 1 3K a 2; leave 1
      the other clock's key in another position | one-key-two-positions | enter 0 1 0 1 1K a 1; leave 1; enter 0 1 0 1 2K a 2; leave 1; enter 0 1 0 1 2K b 2; leave 1
      an unsaid clock after more moves | unjudged clock-in-the-key | enter 0 2 0 1 - r P; enter 1 1 0 1 1K a P; leave 1; enter 1 1 0 1 - b P; enter 2 0 0 1 2K a P; leave 1; leave 1; leave 1
      an unsaid clock in another call | unjudged clock-in-the-key | enter 0 1 0 1 1K a P; leave 1; bestmove; enter 0 1 0 1 2K a P; leave 1
      an unsaid clock at another ply of a root | unjudged clock-in-the-key | enter 1 1 0 1 1K a P; leave 1; enter 3 1 0 1 2K a P; leave 1
      an unsaid clock after as many moves | two-keys-one-position | enter 0 2 0 1 - r P; enter 1 1 0 1 1K a P; leave 1; enter 0 1 0 1 - r P; enter 1 0 0 1 2K a P; leave 1; leave 1; leave 1
      an unsaid clock that has just been reset | two-keys-one-position | enter 0 2 0 1 - r P; enter 1 1 0 1 1K a P2; leave 1; enter 1 1 0 1 - b P; enter 2 0 0 1 2K a P2; leave 1; leave 1; leave 1
      """)
  void aKeyMayHoldTheClock(String what, String verdict, String lines) {
    Judgement judgement =
        Traces.judgeWhole(lines.replace("K", "123456789abcdef"), Traces.UNDERSTOOD);
    assertThat(
            judgement.exhibits.isEmpty()
                ? Traces.withLeniencies(judgement)
                : Traces.verdict(judgement))
        .isEqualTo(verdict);
  }

  private static String nodes(long[] keys, int count, String name) {
    return IntStream.range(0, count)
        .mapToObj(each -> "enter 0 1 0 1 %x %s%d; leave 1;".formatted(keys[each], name, each))
        .collect(Collectors.joining());
  }

  private static String verdict(String lines) {
    return Traces.verdict(Traces.judge(lines));
  }
}
