package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Engines that misbehave, as shell scripts. */
class EngineTest {
  @TempDir Path temp;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(Tools.processesOf(temp)).isEmpty();
  }

  @Test
  void checkSaysWhatAnEngineDidInPlaceOfAnswering() throws IOException {
    Path source = Files.writeString(temp.resolve("one.case"), "a 0");
    JsonNode failure =
        Run.of("check --json", source, engine("echo oops >&2; exit 7"))
            .expect(1)
            .json()
            .get("failure");
    assertThat(failure.get("kind").asText()).isEqualTo("crash");
    assertThat(failure.get("detail").asText()).contains("status 7", "oops");
  }

  @Test
  void aCrashIsShrunkAndItsCommandNeverRunsByItself() throws IOException {
    Path marker = temp.resolve("ran");
    String engine = engine("touch " + marker + "; [ $depth -lt 2 ] || exit 3; echo value 0");
    Run run =
        Run.of("fuzz --seed 1 --fail-fast --promise none --json --out", temp.resolve("out"), engine)
            .expect(1);
    Path finding = temp.resolve("out").resolve(run.ofFindings("dir").get(0));
    assertThat(finding.resolve("minimal.case"))
        .hasContent("@ttfuzz 1\na 0 W\n@search a alpha=-inf beta=inf depth=2");
    Files.delete(marker);
    assertThat(Run.of("replay", finding, "--out", temp.resolve("out")).expect(2).err())
        .contains("name it again with --engine");
    assertThat(marker).doesNotExist();
    assertThat(
            Run.of("replay --json", finding, "--out", temp.resolve("out"), engine)
                .expect(1)
                .ofFindings("id"))
        .containsExactly(run.ofFindings("id").get(0));
  }

  @Test
  void aFailureThatDoesNotRepeatIsKeptAsFlakyAndTheRunGoesOn() throws IOException {
    String once = "mkdir " + temp.resolve("once") + " 2>/dev/null && exit 1; echo value 0";
    Run run =
        Run.of(
                "fuzz --seed 1 --cases 5 --nodes 1 --threads 1 --promise none --json --out",
                temp.resolve("out"),
                engine(once))
            .expect(1);
    assertThat(run.json().get("cases").asInt()).isEqualTo(5);
    assertThat(run.json().at("/findings/0/kind").asText()).isEqualTo("crash");
    assertThat(run.json().at("/findings/0/flaky").asBoolean()).isTrue();
  }

  @Test
  void anEngineThatDoesNotStartIsBadInput() {
    assertThat(Run.of("fuzz --engine /no/such/engine --out", temp).expect(2).err())
        .contains("cannot start the engine", "No such file");
    assertThat(
            Run.of("fuzz --engine \"sh -c 'echo usage: me; echo oops >&2'\" --out", temp)
                .expect(2)
                .err())
        .contains("did not get ready", "usage: me", "oops");
  }

  @Test
  void anEngineOfProtocol1RunsUnchangedAndItsPlantedBugIsFound() throws Exception {
    Path python = Tools.python(temp);
    Path sound = Run.CHECKOUT.resolve("testdata/protocol-1/engine.py");
    Path planted =
        Files.writeString(
            temp.resolve("planted.py"),
            Files.readString(sound).replace("# flag = EXACT", "flag = EXACT"));
    String fuzz = "fuzz --seed 1 --cases 1000 --threads 1 --fail-fast --json";
    assertThat(
            Run.of(fuzz, engine(python, sound), "--out", temp)
                .expect(0)
                .json()
                .at("/searches/0/verdicts/witnessed")
                .asInt())
        .isPositive();
    assertThat(
            Run.of(fuzz, engine(python, planted), "--out", temp)
                .expect(1)
                .json()
                .at("/findings/0/nodes")
                .asInt())
        .isBetween(1, 6);
  }

  private String engine(String onSearch) throws IOException {
    String script =
        "while read word node alpha beta depth; do case $word in\nttfuzz) echo ready;;\nquit) exit;;\nsearch) "
            + onSearch
            + ";;\nesac; done";
    Path file = Files.writeString(temp.resolve("my engine.sh"), script);
    return engine(Path.of("sh"), file);
  }

  private static String engine(Path interpreter, Path script) {
    return ShellWords.join(List.of("--engine", ShellWords.join(Run.words(interpreter, script))));
  }
}
