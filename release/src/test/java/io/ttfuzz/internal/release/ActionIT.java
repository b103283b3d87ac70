package io.ttfuzz.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.ttfuzz.internal.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An engine's repository that uses action.yml. */
@Tag("slow")
class ActionIT {
  /** A comma, a colon and a percent sign each mean something in an annotation. */
  private static final String SOURCES = "src, 100%: new";

  @TempDir Path temp;
  private Path workspace;
  private Runner runner;

  @BeforeEach
  void checkOut() throws IOException {
    Tools.find("TTFUZZ_GH", "gh");
    workspace = Files.createDirectory(temp.resolve("engine"));
    runner = new Runner(temp, workspace);
  }

  @AfterEach
  void stop() {
    if (runner != null) {
      runner.close();
    }
  }

  @Test
  void redWithTheLineThenGreenThenARegression() throws Exception {
    Map<String, String> inputs =
        Map.of("command", "./engine", "time", "5m", "flags", "--seed 1 --cases 12 --fail-fast");
    // Neither a fork's, another branch's nor an expired artifact is ours. None of them could be
    // downloaded.
    runner.list(901, "main", 2, false);
    runner.list(902, "other", 1, false);
    runner.list(903, "main", 1, true);

    build("best < alpha", 0);
    Runner.Night first = runner.night(inputs);
    assertThat(first.isGreen()).as(first.log()).isFalse();
    assertThat(first.commands())
        .singleElement()
        .asString()
        .startsWith(
            "::error file=src%2C 100%25%3A new/engine.c,line=71,title=engine%3Awrong-bound::In the store at engine.c:71")
        .containsPattern("%0AWhat to change: .*%0AReproduce: ttfuzz replay \\S+ --uci ./engine$");
    assertThat(first.summary()).contains("**Failed:", "engine:wrong-bound");
    assertThat(runner.lastArtifact().resolve("index.html")).content(UTF_8).contains("report.html");

    build("best <= alpha", 0);
    Runner.Night second = runner.night(inputs);
    assertThat(second.isGreen()).as(second.log()).isTrue();
    assertThat(second.commands()).isEmpty();
    assertThat(second.summary()).contains("No promise was broken", "**Fixed:**");

    build("best < alpha", 2);
    Runner.Night third = runner.night(inputs);
    assertThat(third.isGreen()).as(third.log()).isFalse();
    assertThat(third.commands())
        .singleElement()
        .asString()
        .containsPattern("engine.c,line=73,title=engine%3Awrong-bound \\(a regression\\)::");
    assertThat(third.summary()).contains("**Regressed:**");

    Runner.Night accepted =
        runner.night(
            Map.of(
                "command",
                "./engine",
                "flags",
                "--seed 1 --cases 1\n--accept 'engine:wrong-bound'"));
    assertThat(accepted.isGreen()).as(accepted.log()).isTrue();
    assertThat(accepted.commands()).isEmpty();
  }

  @Test
  void neitherTheInputsNorTheEnginesWordsAreObeyed() throws Exception {
    Files.writeString(
        workspace.resolve("engine.sh"),
        "echo \"$1\" >got; printf '::warning::one\\n##[warning]two\\n' >&2");
    Runner.Night night =
        runner.night(
            Map.of(
                "command",
                "sh engine.sh '$(touch ran) `touch ran`;*'",
                "flags",
                "--name $(touch${IFS}ran) --threads 1"));
    assertThat(night.isGreen()).isFalse();
    assertThat(night.log()).contains("::warning::one");
    assertThat(night.commands())
        .singleElement()
        .asString()
        .startsWith("::error title=ttfuzz::Not judged");
    assertThat(workspace.resolve("got")).hasContent("$(touch ran) `touch ran`;*");
    assertThat(workspace.resolve("ran")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""  | uci  | ""        | true  | 'command' is missing
      ./a | xboard | ""      | true  | 'kind' must be
      ./a | uci  | --name 'a | true  | quote that is not closed
      ./a | uci  | ""        | false | 'actions: read'
      """)
  void aNightThatCannotRunIsRedAndReplacesNoCollection(
      String command, String kind, String flags, boolean mayList, String why) throws Exception {
    runner.mayList = mayList;
    Runner.Night night = runner.night(Map.of("command", command, "kind", kind, "flags", flags));
    assertThat(night.isGreen()).isFalse();
    assertThat(night.commands()).singleElement().asString().contains(why);
    assertThat(runner.lastArtifact()).doesNotExist();
  }

  @Test
  void ourOwnNightlyJobIsGreen() throws Exception {
    JsonNode with =
        new YAMLMapper()
            .readTree(Terminal.CHECKOUT.resolve(".github/workflows/nightly.yml").toFile())
            .findValue("with");
    Runner.Night night =
        runner.night(
            Map.of(
                "flags",
                with.get("flags").asText().replace("all", "ttw,ttm") + " --seed 1 --cases 5000"));
    assertThat(night.isGreen()).as(night.log()).isTrue();
    assertThat(night.summary()).contains("ttm");
  }

  /**
   * Builds the tutorial's engine in the folder of its source, so that the trace names no folder.
   */
  private void build(String test, int linesAbove) throws Exception {
    Path sources = Files.createDirectories(workspace.resolve(SOURCES));
    Path examples = Terminal.CHECKOUT.resolve("examples");
    String source =
        Files.readString(examples.resolve("tutorial/engine.c")).replace("best < alpha", test);
    Files.writeString(sources.resolve("engine.c"), "\n".repeat(linesAbove) + source);
    Tools.output(
        sources,
        Tools.cc(temp),
        "-O2",
        "-DTTFUZZ_TRACE",
        "-I" + examples.resolve("tutorial"),
        "-I" + examples.resolve("traces"),
        "-o",
        "../engine",
        "engine.c");
  }
}
