package io.ttfuzz.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Link 2: an entry against the stores. */
class EntryCheckTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
as it was stored | passes | STORED; PROBE entry a 1 3 lower 5 7; hit 5; leave 5
shallower, and without its move | passes | STORED; PROBE entry a 1 2 lower 5 -; leave 5
moved to another slot | passes | STORED; PROBE entry a 2 3 lower 5 7; leave 5
older than a refused store | passes | STORED; enter 1 1 0 1 a A; store a 1 1 lower 9 - x:1; leave 9; PROBE entry a 1 3 lower 5 7; entry a 1 1 lower 9 7; entry a 1 3 lower 5 7; leave 5
one between two others | passes | STORED; PROBE store a 1 3 lower 4 -; store a 1 3 lower 3 -; leave 5; PROBE entry a 1 3 lower 4 -; entry a 1 3 lower 5 -; entry a 1 3 lower 3 -; entry a 1 3 lower 4 -; leave 5
          another key's, behind a refused store | passes entry-of-another-key | STORED; enter 1 3 0 1 d D; store d 1 3 lower 4 -; leave 5; enter 1 3 0 1 c C; entry c 1 3 lower 5 -; leave 5
          a child's entry backs no hit | lookup unbacked-hit | STORED; enter 1 3 0 1 c C; store c 2 3 lower 2 -; leave 2; enter 1 3 0 1 c C; entry c 2 3 lower 2 -; entry a 1 3 lower 5 7; hit 5; leave 5
          exact from two stores | passes | STORED; enter 1 3 5 6 a A; store a 1 3 upper 5 - x:1; leave 5; PROBE entry a 1 3 exact 5 7; leave 5
only an eval | passes | STORED; PROBE entry a 1 0 none 77 -; leave 5
a float in fewer digits | passes | enter 1 3 0 0.1 a A; store a 1 3 lower 0.30000001 -; leave 0.30000001; PROBE entry a 1 3 lower 0.3 -; leave 5
a bound that stands for none | passes idle-bound | STORED; PROBE entry a 1 3 upper 99 -; leave 5
by its position | passes | enter 1 3 0 1 - A; store - - 3 lower 5 -; leave 5; enter 1 3 0 1 - A; entry - - 3 lower 5 -; hit 5; leave 5
a probe between searches | passes probe-outside-a-node | STORED; entry a 1 9 exact 77 1
a probe for a child | passes | STORED; enter 1 3 5 6 c C; store c 2 3 upper 2 -; leave 2; enter 1 3 5 6 c C; entry c 2 3 upper 2 -; entry a 1 3 lower 5 7; hit 2; leave 2
without any store | passes | PROBE entry a 1 3 lower 5 7; leave 5
from before the first store | passes | PROBE entry a 1 9 lower 6 -; store a 1 3 lower 5 -; leave 5; PROBE entry a 1 9 lower 6 -; leave 5
a store that is believed | passes store-outside-a-node hit-by-its-store | store a 1 99 exact 0 -; PROBE entry a 1 99 exact 0 -; hit 0; leave 0
a store that a leniency let pass | passes value-beyond-the-window idle-bound hit-by-its-store | enter 1 0 0 1 a A; store a 1 0 lower 9 -; leave 1; enter 1 0 7 8 a A; entry a 1 0 lower 9 -; entry a 1 3 upper 99 -; hit 9; leave 9
another key's, once | passes entry-of-another-key | STORED; enter 1 3 0 1 c C; entry c 1 3 lower 5 7; hit 5; leave 5
another key's move, once | passes entry-of-another-key | STORED; enter 1 3 0 1 c C; entry c 1 0 none 0 7; leave 5
an empty slot that is not used | passes entry-of-no-store | STORED; enter 1 3 0 1 c C; entry c 2 -1 exact 0 -; leave 5
one of no store, once | passes entry-of-no-store | STORED; enter 1 3 0 1 c C; entry c 2 3 exact 9 -; leave 5; enter 1 3 0 1 c C; entry c 2 3 exact 9 -; leave 5
a move of no store, once | passes entry-of-no-store | STORED; enter 1 3 0 1 c C; entry c 2 0 none 0 4; leave 5
a hit on one of no store | other-nodes-entry | BACKED; STORED; enter 1 3 0 1 c C; entry c 2 3 exact 9 -; hit 9; leave 9
the key of another position | other-nodes-entry | BACKED; enter 1 3 0 1 - A; store a 1 3 lower 5 -; leave 5; enter 1 3 0 1 - C; entry a 1 3 lower 5 -; hit 5; leave 5
another value | table entry-changed | STORED; PROBE entry a 1 3 lower 6 7; hit 6; leave 6
more depth | table entry-changed | STORED; PROBE entry a 1 4 lower 5 7; leave 5
another bound | table entry-changed | STORED; PROBE entry a 1 3 exact 5 7; leave 5
another move | table entry-changed | STORED; PROBE entry a 1 3 lower 5 8; leave 5
without keys | table entry-changed | enter 1 3 0 1 - A; store - - 3 lower 5 -; leave 5; enter 1 3 0 1 - A; entry - - 4 lower 5 -; leave 5
an empty slot that cuts off | table empty-slot | STORED; enter 1 0 0 1 c C; entry c 2 0 exact 0 -; hit 0; leave 0
a mate as the probe adjusts it | asks entry-after-adjustment | MATED; enter 3 1 0 1 a A; entry a 1 3 lower 994 -; hit 994; leave 994
a mate that the last probe adjusted | table entry-changed | MATED; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; leave 994; enter 3 1 0 1 a A; entry a 1 3 lower 990 -; leave 9
a mate that is adjusted twice | table entry-changed | MATED; enter 3 1 0 1 a A; entry a 1 3 lower 998 -; leave 994
a mate of unknown score, adjusted late | asks store-before-adjustment | PROBE store a 1 3 lower 996 -; leave 996; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; leave 994
after the table was emptied | passes entry-of-no-store | STORED; clear; PROBE entry a 1 4 lower 5 -; leave 5
""")
  void anEntryIsHeldAgainstTheStores(String what, String expected, String lines) {
    assertThat(Traces.outcomeWithEvidence(expanded(lines), Traces.UNDERSTOOD)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
value | a probe at ply 1 found at least 6 for depth 3, under the key a. No store gave it that value. An earlier store, at x:1, had at least 5 for depth 3, with the move 7, under the key a. 1 hit that no search backs follows from this. | STORED; PROBE entry a 1 3 lower 6 -; hit 6; leave 6
depth | No store gave it that depth. An earlier store, at x:1, had at least 5 | STORED; PROBE store a 1 3 lower 4 -; leave 4; PROBE entry a 1 4 lower 5 -; leave 5
bound | No store gave it that bound. | STORED; PROBE entry a 1 3 upper 5 -; leave 5
move | found no value, with the move 8, under the key a. No store gave it that move. | STORED; PROBE entry a 1 3 none 5 8; leave 5
empty | the table answered at most 0, though nothing had been stored under its key. Its entry has exactly 0 for depth 0. 1 hit | STORED; enter 1 0 0 1 c C; entry c 2 0 exact 0 -; hit 0; leave 0
""")
  void theEvidenceNamesTheField(String what, String expected, String lines) {
    assertThat(
            Traces.facts(
                Traces.judge(expanded("enter 0 1 -99 99 f R; leave 0;" + lines)).exhibits.get(0)))
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 0, passes",
    "4, 0, table other-nodes-entry",
    "8, 2000, passes",
    "16, 2000, table other-nodes-entry"
  })
  void collisionsAreChanceAsFarAsSixteenBitsPredict(int accidents, int sound, String expected) {
    String lines = Traces.withAllLines(sound) + collisions(accidents, "3 lower 5 -; hit 5");
    assertThat(Traces.outcomeWithEvidence(lines, Notation.PLAIN)).startsWith(expected);
    assertThat(Traces.judge(lines).counts)
        .containsEntry(
            expected.equals("passes") ? "hitsByChance" : "hitsUnbacked", (long) accidents);
  }

  @Test
  void keysThatDifferAlikeAreOneAccident() {
    assertThat(
            Traces.outcome(
                Traces.judge(
                    Traces.times(
                        50,
                        "enter 1 3 0 1 #0 A#; store #0 s# 3 lower 5 -; leave 5; enter 1 3 0 1 #1 B#; entry #1 s# 3 lower 5 -; leave 5;"))))
        .isEqualTo("passes entry-of-another-key");
  }

  @Test
  void manyCollisionsSayHowMuchOfTheKeyIsChecked() {
    Exhibit exhibit = Traces.judge(collisions(16, "3 lower 5 -")).exhibits.get(0);
    assertThat(Traces.facts(exhibit))
        .contains(
            "Only another key was stored there with that value. An earlier store had at least 5 for depth 3, with the move 7, under the key 00ff.",
            "Of 16 entries that were judged, 16 are wrong. The two keys always agree in 11 bits");
    assertThat(exhibit.end().position()).isEqualTo("B16");
    assertThat(exhibit.claims())
        .map(claim -> claim.title() + " " + claim.words() + " " + claim.counts())
        .containsExactly(
            "The entry has at least 5 for depth 3 true",
            "An earlier store of another key had at least 5 for depth 3 false");
    assertThat(Traces.facts(Traces.judge(collisions(15, "3 lower 5 -")).exhibits.get(0)))
        .doesNotContain("bits");
  }

  @Test
  void theMoveOfAnEvictedPositionIsABugOfItsOwn() {
    assertThat(Traces.outcomeWithEvidence(collisions(9, "0 none 0 7"), Notation.PLAIN))
        .isEqualTo("table other-nodes-move");
    assertThat(Traces.judge(collisions(9, "0 none 0 7")).counts)
        .containsEntry("entriesBacked", 0L)
        .containsEntry("entriesUnbacked", 9L);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
a rare change | table entry-changed | SOUND; STORED; PROBE entry a 1 4 lower 5 7; leave 5
one in ten, and no wrong hit | asks lines-disagree | SOUND; STORED; PROBE entry a 1 4 lower 5 7; entry a 1 4 lower 5 7; leave 5
a rare move | table entry-changed | SOUND; STORED; PROBE entry a 1 3 lower 5 8; leave 5
one move in ten | asks move-words | SOUND; STORED; PROBE entry a 1 3 lower 5 8; entry a 1 3 lower 5 8; leave 5
a table that was not empty | asks unstored-entries | STORED; WARM
its draws are no empty slots | asks unstored-entries | STORED; WARM; enter 1 0 0 1 c C; entry c 2 0 exact 0 -; hit 0; leave 0
a mate that an earlier probe adjusted as this one would | table entry-changed | SOUND; MATED; enter 3 1 0 1 a A; entry a 1 3 lower 997 -; leave 994; enter 3 1 0 1 a A; entry a 1 3 lower 994 -; leave 9
the same after a probe at the root | asks entry-after-adjustment | SOUND; MATED; enter 0 1 0 1 a A; entry a 1 3 lower 997 -; leave 997; enter 3 1 0 1 a A; entry a 1 3 lower 994 -; leave 9
""")
  void aWholeRunTellsABugFromASlip(String what, String expected, String lines) {
    assertThat(Traces.outcome(Traces.judgeWhole(expanded(lines), Traces.UNDERSTOOD)))
        .isEqualTo(expected);
  }

  @Test
  void storesThatDoNotFitIntoTheMemoryAreNoPass() {
    String stores =
        "enter 1 3 0 1 a A;"
            + "store a 1 3 lower 5 -;".repeat(40_000)
            + "leave 5; enter 1 3 0 1 a A; entry a 1 3 lower 5 -; leave 5";
    assertThat(Traces.outcome(Traces.judgeText(Traces.of(stores), 1 << 20)))
        .isEqualTo("asks memory");
    assertThat(Traces.outcome(Traces.judgeText(Traces.of(stores), 1 << 22))).isEqualTo("passes");
  }

  /**
   * Returns probes that find what one other key has stored, each with a key that differs in another
   * way.
   */
  private static String collisions(int count, String entry) {
    return "enter 1 3 0 1 00ff A; store 00ff 1 3 lower 5 7; leave 5;"
        + IntStream.rangeClosed(1, count)
            .mapToObj(
                each ->
                    Text.format(
                        "enter 1 3 0 1 %02xff B%d; entry %02xff 1 %s; leave 5;",
                        each, each, each, entry))
            .collect(Collectors.joining());
  }

  private static String expanded(String lines) {
    return lines
        .replace("SOUND", Traces.withAllLines(12))
        .replace("BACKED", Traces.backed(12))
        .replace("WARM", Traces.times(5, "enter 1 3 0 1 c# C#; entry c# w# 3 lower 9 -; leave 5;"))
        .replace("MATED", "mate 1000; PROBE store a 1 3 lower 997 - x:1; leave 996")
        .replace(
            "STORED",
            "PROBE move 7; enter 2 2 -1 0 b B; leave -5; store a 1 3 lower 5 7 x:1; leave 5")
        .replace("PROBE", "enter 1 3 0 1 a A;");
  }
}
