package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recorded traces through every command, and the kits that record them. */
class TraceFileTest {
  private static final Path RELEASED = Run.CHECKOUT.resolve("testdata/format-4");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"c, search.c, wrong-bound", "c++, search.cpp, wrong-depth"})
  void theExamplePassesAndItsPlantedBugIsNamed(String language, String source, String cause)
      throws Exception {
    Tools.cxx(temp);
    Path folder = temp.resolve("my search");
    List<String> commands =
        Run.of("init", language, "--trace --out", folder).expect(0).out().lines().skip(1).toList();
    assertThat(follow(commands).expect(0).json().at("/counts/hitsBacked").asInt())
        .isGreaterThan(500);
    Files.writeString(
        folder.resolve(source),
        Files.readString(folder.resolve(source))
            .replaceAll("(?m)^( *)(?:#|//) (?=.* BUG: )", "$1"));
    assertThat(follow(commands).expect(1).json().at("/failure/cause").asText()).isEqualTo(cause);
  }

  @Test
  void theHeaderPrintsEveryLineAndVanishesFromANormalBuild() throws Exception {
    Files.writeString(
        temp.resolve("all.c"),
        """
        #include "ttfuzz.h"
        #include "ttfuzz_trace.h"
        int main(void) {
          TTF_MATE(900), TTF_CLEAR();
          TTF_ENTER(0, 2, -0.5, 1e300 * 1e300, -2, TTF_FEN(((char[64]){[4] = 'K', [60] = 'k'}), 0, "", 20, puts("asked") * 0));
          { TTF_ENTER(1, 1, 0, 1, 7ULL, "a"); TTF_NOW(0, 1, 2); TTF_HIT(3); TTF_LEAVE_PARTIAL(3, 1); }
          TTF_GAVE_UP();
          { TTF_ENTER(1, 1, 0, 1, 7ULL, "b"); TTF_LEAVE(4); }
          TTF_LEAVE(0);
        }
        """);
    String build =
        ShellWords.join(
                List.of(
                    Tools.cc(temp).toString(),
                    "-I",
                    Run.CHECKOUT + "/examples/traces",
                    "-I",
                    Run.CHECKOUT + "/examples/engines"))
            + " -std=c99 -Wall -Werror -o all all.c";
    assertThat(shell(build + " && ./all")).isEmpty();
    assertThat(shell(build + " -DTTFUZZ_TRACE && ./all"))
        .isEqualTo(
            """
        ttf mate 900
        ttf clear
        asked
        ttf enter 0 2 -0.5 inf fffffffe 4k3/8/8/8/8/8/8/4K3 b - e3 0
        ttf enter 1 1 0 1 0000000000000007 a
        ttf now 0 1 2
        ttf hit 3
        ttf leave 3 partial
        ttf enter 1 1 0 1 0000000000000007 b
        ttf leave 4
        ttf leave 0 stopped
        """);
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
        .contains("<svg", "id=\"scale\"", "by h1h8", "What to change");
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
