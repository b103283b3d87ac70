package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.tracedrun.report.SourcePlace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded traces through every command, and the kits that record them. */
class TraceFileTest {
  private static final Path RELEASED = Run.CHECKOUT.resolve("testdata/format-4");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "c, search.c, wrong-bound, store",
    "c++, search.cpp, hit-too-shallow, lookup",
    "python, search.py, wrong-bound, store",
    "javascript, search.cjs, mate-distance, store",
    "java, TracedSearch.java, stored-after-stop, store",
    "rust, src/main.rs, other-nodes-entry, table",
    "go, main.go, stored-too-deep, store",
    "c#, Search.cs, wrong-stored-move, store"
  })
  @Tag("slow")
  void theExamplePassesAndItsPlantedBugIsNamed(
      String language, String source, String cause, String phase) throws Exception {
    Tools.requireLanguage(language, temp);
    Path folder = temp.resolve("my search");
    List<String> commands =
        Run.of("init", language, "--trace --out", folder).expect(0).out().lines().skip(1).toList();
    JsonNode passed = follow(commands).expect(0).json();
    assertThat(passed.at("/counts/hitsBacked").asInt()).isGreaterThan(500);
    assertThat(passed.get("warnings")).isEmpty();
    assertThat(List.of("stores", "entries", "moves"))
        .allMatch(lines -> passed.at("/counts/" + lines + "Backed").asInt() > 500);
    Files.writeString(
        folder.resolve(source),
        Files.readString(folder.resolve(source))
            .replaceAll("(?m)^([ \t]*)(?:#|//) (?=.* BUG: )", "$1"));
    JsonNode failure = follow(commands).expect(1).json().get("failure");
    assertThat(failure.get("cause").asText() + " " + failure.get("phase").asText())
        .isEqualTo(cause + " " + phase);
    if (phase.equals("store")) {
      SourcePlace place = SourcePlace.of(failure.get("place").asText());
      assertThat(place.file()).endsWith(source);
      assertThat(Files.readAllLines(folder.resolve(source)).get(place.line() - 1))
          .containsPattern("^\\s+(return )?[sS]tore\\(");
    }
  }

  @Test
  void aReleasedTraceGoesThroughEveryCommand() throws IOException {
    Path file = RELEASED.resolve("every-line.trace");
    JsonNode checked = Run.of("check --json", file).expect(1).json();
    assertThat(checked.get("counts").toString())
        .contains("\"nodesTraced\":9", "\"hitsBacked\":1", "\"hitsByChance\":0");

    assertThat(checked.get("failure").toString())
        .contains("\"kind\":\"hit\"", "unsound", "mate-distance");
    Run.of("check --promise none", file).expect(0);

    String minimal = Run.of("shrink", file).expect(1).out();
    assertThat(minimal.lines().filter(line -> line.startsWith("ttf enter")).count()).isLessThan(9);
    assertThat(Run.of("check", Files.writeString(temp.resolve("a.trace"), minimal)).expect(1).out())
        .contains("mate at another distance");

    Run.of("report", file, "--out", temp.resolve("report")).expect(1);
    assertThat(temp.resolve("report/report.html"))
        .content(UTF_8)
        .contains("<svg", "id=\"scale\"", "by b8a8", "What to change", "It has a cutoff")
        .doesNotContain("its promise");
  }

  @Test
  void aGzippedTraceMayBeLargerThanAnyCaseFile() throws IOException {
    Path file = temp.resolve("long.trace.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("info string other output\n".repeat(800_000).getBytes(UTF_8));
      out.write(
          "ttf enter 0 1 0 1 - a\nttf leave 5\nttf enter 0 1 0 1 - a\nttf hit 5\nttf leave 5\n"
              .getBytes(UTF_8));
    }
    assertThat(Run.of("check", file).expect(0).out()).contains("1 hit backed");
  }

  @Test
  void theJsonCountsEachLeniencyAndADoubtQuotesItsNode() throws IOException {
    String stalemate =
        "ttf enter 0 1 -5 5 - a\nttf leave 0\nttf enter 0 9 -5 5 - a\nttf hit 0\nttf leave 0\n";
    assertThat(
            Run.of("check --json", Files.writeString(temp.resolve("a.trace"), stalemate))
                .expect(0)
                .json()
                .get("leniencies"))
        .hasToString("{\"draw-at-any-depth\":1}");
    assertThat(
            Run.of(
                    "check",
                    Files.writeString(
                        temp.resolve("b.trace"),
                        "ttf enter 0 9 -5 5 - a\nttf hit 3\nttf leave 3\n"))
                .expect(2)
                .out())
        .contains(
            "(traced): not judged", "was not empty", "In line 1, at ply 0", "The position is 'a'.");
  }

  @Test
  void aPlaceAndAMoveStayText() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("a.trace"),
            "ttf enter 0 1 0 1 1 a\nttf store 1 1 2 lower 5 <i> <script>.c:3\nttf store 1 1 1 exact 5 - b.c:4\nttf leave 5\n");
    assertThat(Run.of("report", file, "--out", temp).expect(1).out())
        .contains("In the store at <script>.c:3: ", "also shows wrong-bound at b.c:4");
    assertThat(temp.resolve("report.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;.c:3", "&lt;i&gt;")
        .doesNotContain("<script>", "<i>");
  }

  @Test
  void aPositionStaysTextAndItsDifferenceIsMarked() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("a.trace"),
            "ttf enter 0 1 0 1 0123456789abcdef <script>\u001b x\nttf leave 1\nttf enter 0 1 0 1 0123456789abcdef <script>\u001b y\nttf leave 1\n");
    assertThat(Run.of("report", file, "--out", temp).expect(1).out()).doesNotContain("\u001b");
    assertThat(temp.resolve("report.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;", "<mark>y</mark>")
        .doesNotContain("<script>", "\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      hello | it has no line with 'ttf enter'
      ttf enter 0 1 0 1 - a;ttf leave 1 | Print 'ttf hit VALUE'
      ttf enter 0 1 0 1 - a;ttf leave one | a.trace:2: VALUE is 'one'
      """)
  void aTraceThatCannotBeJudgedDoesNotPass(String lines, String said) throws IOException {
    Run run =
        Run.of("check", Files.writeString(temp.resolve("a.trace"), lines.replace(';', '\n') + "\n"))
            .expect(2);
    assertThat(run.out() + run.err()).contains(said);
  }

  private Run follow(List<String> commands) throws Exception {
    for (String command : commands.subList(0, commands.size() - 1)) {
      shell(command.replace(" -O2 ", " -Wall -Wextra -Werror "));
    }
    return Run.of(commands.get(commands.size() - 1).replace("./ttfuzz ", ""), "--json");
  }

  private String shell(String line) throws Exception {
    return Tools.output(temp, Path.of("sh"), "-c", line);
  }
}
