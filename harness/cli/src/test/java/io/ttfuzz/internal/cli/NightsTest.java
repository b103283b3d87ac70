package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays nights as docs/nightly.md says, with an engine that changes between them. */
class NightsTest {
  private static final String SOUND = "echo value $eval";
  private static final String WRONG_ABOVE_ZERO =
      "[ $eval -gt 0 ] && echo value 0 || echo value $eval";
  private static final String DIES_BELOW_ZERO = "[ $eval -ge 0 ] || exit 9; echo value $eval";

  @TempDir Path temp;
  private int nights;

  @Test
  void aBugThenItsFixThenAnotherBugThenTheFirstAgain() throws IOException {
    night(WRONG_ABOVE_ZERO, "").expect(1);
    assertThat(statuses(collect().expect(1))).containsExactly("value open new");

    assertThat(statuses(night(SOUND, "").expect(0))).containsExactly("value fixed fixed");
    assertThat(statuses(collect().expect(0))).containsExactly("value fixed fixed");
    assertThat(temp.resolve("all/index.html"))
        .content(UTF_8)
        .containsSubsequence("What changed", "Fixed:", "no open findings", "id=\"fixed\"");

    night(DIES_BELOW_ZERO, "").expect(1);
    assertThat(statuses(collect().expect(1))).containsExactly("crash open new", "value fixed ");

    night(WRONG_ABOVE_ZERO, accept("night1") + " " + accept("all")).expect(1);
    Run last = collect(accept("night1")).expect(1);
    assertThat(statuses(last)).containsExactly("value open regressed", "crash fixed fixed");
    assertThat(last.ofFindings("regression")).startsWith("true").endsWith("false");
    assertThat(temp.resolve("all/summary.md"))
        .content(UTF_8)
        .containsSubsequence("Failed", "**Regressed:**", "**Fixed:**", "| Search |");

    Object[] backward = {
      "collect --json",
      temp.resolve("night4"),
      temp.resolve("night2"),
      temp.resolve("night3"),
      temp.resolve("night1"),
      "--out",
      temp.resolve("backward")
    };
    assertThat(Run.of(backward).expect(1).json().get("findings"))
        .isEqualTo(last.json().get("findings"));
    night(WRONG_ABOVE_ZERO, accept("all")).expect(0);
  }

  @Test
  void aPromiseThatCannotShowAFindingDoesNotFixIt() throws IOException {
    night(WRONG_ABOVE_ZERO, "");
    collect();
    assertThat(night(WRONG_ABOVE_ZERO, "--promise mates").expect(2).err())
        .contains("stay as they are");
    collect().expect(1);
  }

  @Test
  void anOldCanaryDoesNotVouchForTonight() {
    String fuzz = "fuzz --search fault:no-flags --seed 1 --out";
    Run.of(fuzz, temp.resolve("night" + ++nights), "--cases 300");
    collect("--canary").expect(0);
    Run.of(fuzz, temp.resolve("night" + ++nights), "--cases 1 --nodes 1 --calls 1");
    collect("--canary").expect(1);
    assertThat(temp.resolve("all/junit.xml")).content(UTF_8).contains("<failure", "is a canary");
  }

  @Test
  void noPageSaysPassedWhenAnEngineCannotStartOrRestart() throws IOException {
    night(SOUND, "").expect(0);
    for (String engine : List.of(engine("rm $0; exit 1"), "--engine /no/such/engine")) {
      // The first has crashed by then, which is a finding.
      Run.of("fuzz --seed 1 --nodes 1 --threads 1 --out", temp.resolve("night1"), engine)
          .expect(engine.contains("/no/such") ? 2 : 1);
      assertThat(temp.resolve("night1/junit.xml"))
          .content(UTF_8)
          .contains("message=\"the run was ended by an error");

      assertThat(temp.resolve("night1/summary.md"))
          .content(UTF_8)
          .contains("Not judged:")
          .doesNotContain("No promise was broken");
    }
  }

  @Test
  void aNightWhoseEngineCannotStartIsNotGreenInTheCollection() throws IOException {
    night(SOUND, "").expect(0);
    collect().expect(0);
    Run.of("fuzz --engine \"sh -c 'echo no licence'\" --out", temp.resolve("night" + ++nights))
        .expect(2);
    assertThat(temp.resolve("night2/junit.xml"))
        .content(UTF_8)
        .contains("<error", "It printed:\nno licence");
    assertThat(collect().expect(2).json().at("/notJudged/engine").asText())
        .contains("did not get ready");
  }

  @Test
  void aFolderOfSomethingElseIsRefused() throws IOException {
    Files.writeString(Files.createDirectory(temp.resolve("all")).resolve("notes.txt"), "");
    assertThat(night(SOUND, "").expect(2).err()).contains("not an output folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void aStoredFolderOpensWholeWithItsFindingsOpenAndTheyFailAgain(String format)
      throws IOException {
    Path stored = Run.CHECKOUT.resolve("testdata/" + format + "/output");
    Run collected = Run.of("collect --json", stored, "--out", temp.resolve("all"));
    assertThat(collected.ofFindings("id"))
        .containsExactlyInAnyOrderElementsOf(Run.namesIn(stored.resolve("findings")));
    assertThat(collected.ofFindings("status")).containsOnly("open");
    Run again =
        Run.of(
            "fuzz --search all --cases 1 --seed 1 --json --recheck",
            stored,
            "--out",
            temp.resolve("again"));
    assertThat(again.ofFindings("id"))
        .containsAll(
            collected.ofFindings("id").stream().filter(id -> !id.startsWith("engine")).toList());
    assertThat(again.ofFindings("status")).containsOnly("open");
  }

  private Run night(String onSearch, String flags) throws IOException {
    nights++;
    return Run.of(
        "fuzz --seed 1 --cases 12 --nodes 1 --threads 1 --json --recheck",
        temp.resolve("all"),
        "--out",
        temp.resolve("night" + nights),
        flags,
        engine(onSearch));
  }

  private Run collect(String... flags) {
    return Run.of(
        "collect --json",
        temp.resolve("night" + nights),
        "--out",
        temp.resolve("all"),
        String.join(" ", flags));
  }

  private String accept(String folder) {
    return ShellWords.join(Run.words("--accept", temp.resolve(folder)));
  }

  /** Returns the distinct kinds, each with its status and change. */
  private static List<String> statuses(Run run) {
    return run.json()
        .get("findings")
        .valueStream()
        .map(
            finding ->
                Stream.of("kind", "status", "change")
                    .map(field -> finding.get(field).asText())
                    .collect(Collectors.joining(" ")))
        .distinct()
        .toList();
  }

  /** Writes an engine for games of one node. {@code $eval} is for the side to move. */
  private String engine(String onSearch) throws IOException {
    String script =
        """
        while read word a b c rest; do case $word in
          ttfuzz) echo ready fullwindow;;
          node) eval=$((b * c));;
          search) ON_SEARCH;;
          quit) exit;;
        esac; done
        """;
    return "--engine 'sh "
        + Files.writeString(temp.resolve("engine.sh"), script.replace("ON_SEARCH", onSearch))
        + "'";
  }
}
