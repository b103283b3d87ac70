package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.Culprit;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.FindingId;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.trace.check.WasteCheck;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.tracedrun.report.SourcePlace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run makes of the places that a trace names. */
class FaultyLineTest {
  @TempDir Path temp;

  @Test
  void twoPlacesAreTwoBugsAndNoIdHangsOnALine() {
    List<Failure> before = storingAt("search.c:9", "search.c:10");
    List<Failure> after = storingAt("search.c:99", "search.c:100");
    assertThat(before)
        .map(Failure::culprit)
        .containsExactly(new Culprit("store", "search.c:9"), new Culprit("store", "search.c:10"));
    assertThat(before.get(0).isLike(before.get(1))).isFalse();
    assertThat(before)
        .map(failure -> FindingId.of("engine", failure))
        .doesNotHaveDuplicates()
        .isEqualTo(after.stream().map(failure -> FindingId.of("engine", failure)).toList())
        .allMatch(id -> FindingId.standsFor(id, "engine", before.get(0).signature(), "a"))
        .noneMatch(id -> FindingId.standsFor(id, "engine", before.get(0).signature(), "b"));
    assertThat(before.get(0).signature()).hasToString("unsound store");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      STORE | wrong-bound | store | move 1; entry 1 1 0 none 0 -
      STORE | wrong-stored-move | move | store 1 1 0 none 0 -
      STORE | wrong-bound | | store 1 1 0 none 0 -
      TABLE | entry-changed | entry | store 1 1 0 none 0 -
      TABLE | entry-changed | store | entry 1 1 0 none 0 -
      HIT | wrong-narrowing | entry | store 1 1 0 none 0 -
      SEARCH | mate-from-nowhere | entry | mate 99
      """)
  void aTraceThatLacksALineCannotShowItsFindingFixed(
      FailureKind kind, String cause, String lacking, String lines) {
    ScriptedEngine engine = new ScriptedEngine();
    engine.prints = call -> "enter 0 1 0 1 1 a;" + lines + "; leave 0";
    assertThat(engine.judge("a").gap(new Outcome.Earlier(kind, "engine:" + cause, true, true)))
        .isEqualTo(Optional.ofNullable(lacking).map(line -> "the trace has no 'ttf " + line + "'"));
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false", "999, false", "1000, true"})
  void storesAloneJudgeOnlyACaseThatIsTooSmallForAHit(int stores, boolean asksForHits) {
    ScriptedEngine engine = new ScriptedEngine();
    engine.prints =
        call -> "enter 0 1 0 1 1 a;" + "store 1 1 1 lower 5 -;".repeat(stores) + "leave 5";
    assertThat(engine.judge("a").whyUnjudged().isPresent()).isEqualTo(asksForHits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      search.c:2 | top
      src/search.c:2:17 | of src
      ../build/../src/search.c:2 | of src
      C:\\work\\engine\\src\\search.c:2 | of src
      tt.c:2 |
      old/tt.c:2 | of old
      only.c:2 | wide
      search.c:3 |
      search.c |
      .env:2 |
      secret.c:2 |
      link.c:2 |
      """)
  void aLineIsQuotedOnlyFromTheOneFileThatFits(String place, String expected) throws IOException {
    Map<String, String> files =
        Map.of(
            "search.c",
            "top",
            "src/search.c",
            "of src",
            "src/tt.c",
            "of src",
            "old/tt.c",
            "of old",
            ".env",
            "secret",
            ".git/secret.c",
            "secret");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(temp.resolve(file.getKey()).getParent());
      Files.writeString(temp.resolve(file.getKey()), "first\r\n\t" + file.getValue() + "\r\n");
    }
    Files.writeString(temp.resolve("src/only.c"), "first\nwide\n", StandardCharsets.UTF_16);
    Files.createSymbolicLink(temp.resolve("link.c"), temp.resolve(".env"));
    assertThat(SourcePlace.of(place).quotedFrom(temp))
        .isEqualTo(Optional.ofNullable(expected).map(text -> "2 | " + text));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 5})
  void aStopIsAimedAtTheLastChildOfEachPlaceHoweverFarTheEngineRunsOn(int ahead) {
    AimedStops stops = new AimedStops();
    String child =
        "ttf enter 1 1 -1 0 - b\n"
            + "ttf enter 2 0 0 1 - c\nttf leave 0\n".repeat(9)
            + "ttf leave -5\n";
    TraceRecording.of(
            "ttf enter 0 2 0 1 - a\n"
                + child
                + "ttf store - - 2 lower 5 - x:1\n"
                + child
                + "ttf store - - 0 none 5 - x:2\n"
                + child
                + "ttf store - - 2 lower 5 - x:3\nttf leave 5\n")
        .playTo(stops);
    List<Long> limits = new ArrayList<>();
    stops.tryAll(
        (limit, again) -> {
          limits.add(limit + ahead);
          return OptionalInt.of((int) limit + ahead);
        },
        ahead == 0);
    assertThat(limits).endsWith(6L, 26L).hasSize(ahead == 0 ? 2 : 3);
  }

  @Test
  void wasteIsWarnedOfOnceItIsCommon() {
    Map<String, Long> counts =
        new HashMap<>(
            Map.of(
                WasteCheck.EXACT_AS_BOUND,
                99L,
                "entriesOnBeta",
                99L,
                "entriesPastBeta",
                10L,
                "entriesUsedPastBeta",
                5L,
                "entriesOnAlpha",
                200L,
                "entriesUsedOnAlpha",
                20L,
                "entriesPastAlpha",
                10L,
                "entriesUsedPastAlpha",
                5L));
    WasteWarnings warnings = new WasteWarnings(counts, Map.of(WasteCheck.EXACT_AS_BOUND, "x:1"));
    assertThat(warnings.all()).isEmpty();
    counts.putAll(Map.of(WasteCheck.EXACT_AS_BOUND, 100L, "entriesOnBeta", 100L));
    assertThat(warnings.all())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("the store at x:1 stored 100 exact results as mere bounds"),
            second ->
                assertThat(second)
                    .isEqualTo(
                        "its lookup used only 0 of 100 entries whose bound was just beta; look for > in place of >="));
  }

  private static List<Failure> storingAt(String one, String other) {
    ScriptedEngine engine = new ScriptedEngine();
    engine.prints =
        call ->
            "enter 0 3 0 1 1 a; store 1 1 3 exact 0 - "
                + one
                + "; store 1 1 3 exact 0 - "
                + other
                + "; leave - stopped";
    return engine.judge("a").failures();
  }
}
