package io.ttfuzz.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ttfuzz.internal.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types the commands that ttfuzz prints and saves into cmd: on Windows, or else under Wine. */
@Tag("windows")
class WindowsIT {
  private static final String AWKWARD = "\"O'Brien & (co)\"";

  @TempDir Path temp;
  private Terminal cmd;

  @BeforeEach
  void unpack() throws IOException {
    cmd = Terminal.open(Shell.CMD, temp);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "c++", "python", "java"})
  void theCommandsOfAKitForTheTraceRun(String language) throws Exception {
    assertThat(cmd.type(init(language + " --trace")).expect(0).text()).contains("(traced): passes");
  }

  @ParameterizedTest
  @CsvSource({
    "c, adapter.c",
    "c++ --game, adapter.cpp",
    "c --game, adapter.c",
    "python, adapter.py",
    "python --game, adapter.py",
    "java, Adapter.java"
  })
  void anAdaptersBugIsFoundAndTheCommandThatIsSavedRepeatsIt(String kit, String source)
      throws Exception {
    String[] lines = init(kit);
    Path adapter = cmd.folder().resolve(AWKWARD.replace("\"", "")).resolve(source);
    Files.writeString(
        adapter, Files.readString(adapter).replaceAll("(?m)^( *)(?:#|//) (?=.* BUG: )", "$1"));
    lines[lines.length - 1] += " --seed 1 --cases 3000 --threads 1 --fail-fast --call-timeout 20s";
    String printed = cmd.type(lines).expect(1).after("Reproduce:");
    JsonNode finding =
        new ObjectMapper()
            .readTree(cmd.folder().resolve("ttfuzz-out/summary.json").toFile())
            .at("/findings/0");
    assertThat(finding.get("command").asText()).isEqualTo(printed);
    assertThat(cmd.type(printed + " --out again").expect(1).text())
        .contains(finding.get("cause").asText());
  }

  /** Such a folder is what the action leaves for a user to download. */
  @Test
  void aFindingFromLinuxHasTheSameIdAndACommandForCmd() throws Exception {
    Path stored = Terminal.CHECKOUT.resolve("testdata/format-3/output");
    FileUtils.copyDirectory(stored.toFile(), cmd.folder().resolve("linux").toFile());
    String printed = cmd.type("ttfuzz collect linux --out all").after("Reproduce:");
    assertThat(printed)
        .matches("ttfuzz replay p1-\\w+ --game \"python3 -B testdata/format-3/adapter.py faulty\"");
    assertThat(cmd.type("ttfuzz replay g2-c1-b468f6f4baff36e9 --search ttm").expect(0).text())
        .contains("ttm-value-04f757ee0912");
  }

  @Test
  void theHelpersPrintABoardInUtf8() throws Exception {
    init("python --trace");
    init("java --trace");
    Path folder = cmd.folder().resolve(AWKWARD.replace("\"", ""));
    Files.writeString(
        folder.resolve("one.py"),
        "import ttfuzz_trace\nttfuzz_trace.traced(str)(lambda board, depth, alpha, beta: 1)('●○. w', 1, 0, 1)");
    Files.writeString(
        folder.resolve("One.java"),
        "class One { public static void main(String[] all) { io.ttfuzz.search.Trace.node(1, 0, 1, 0, () -> \"●○. w\", () -> 1); } }");
    assertThat(
            cmd.type(
                    "pushd " + AWKWARD,
                    "javac -encoding UTF-8 One.java",
                    "set TTFUZZ_TRACE=-",
                    "python one.py",
                    "java One")
                .expect(0)
                .text())
        .isEqualTo("ttf enter 0 1 0 1 - ●○. w\nttf leave 1\n".repeat(2));
  }

  @Test
  void aStrangerIsNotKilledForTheIdOfItsLateParent() throws Exception {
    Files.writeString(
        cmd.folder().resolve("Orphans.java"),
        """
        import io.ttfuzz.internal.process.*;
        import java.time.Duration;
        import java.util.*;
        class Orphans {
          public static void main(String[] none) throws Exception {
            List<ProcessHandle> earlier = ProcessHandle.allProcesses().toList();
            for (int each = 0; each < 8; each++) new ProcessBuilder("cmd", "/c", "start /b ping -n 900 127.0.0.1 >nul").start().waitFor();
            List<ProcessHandle> strangers = ProcessHandle.allProcesses()
                .filter(one -> !earlier.contains(one) && one.info().command().orElse("").toLowerCase().endsWith("ping.exe")).toList();
            for (int each = 0; each < 250; each++) {
              System.gc();
              Launch.ofEngine("cmd /c exit", java.nio.file.Path.of(""), Duration.ofSeconds(2)).start().quit(new byte[1]);
            }
            System.out.println(strangers.size() + " started, " + strangers.stream().filter(one -> !one.isAlive()).count() + " killed");
            strangers.forEach(ProcessHandle::destroyForcibly);
          }
        }
        """);
    assertThat(cmd.type("java -cp lib\\ttfuzz.jar Orphans.java").expect(0).text())
        .containsPattern("[1-8] started, 0 killed");
  }

  @Test
  void aJavaThatCannotStartIsNoFinding() throws Exception {
    assertThat(cmd.type("set JAVA_OPTS=-Xmx4gb", "ttfuzz list").expect(3).text())
        .contains("Java cannot start");
    assertThat(cmd.type("set JAVA_HOME=C:\\nowhere", "ttfuzz list").expect(3).text())
        .contains("Java cannot start");
  }

  /** Returns the commands that it prints. */
  private String[] init(String kit) throws Exception {
    return cmd.type("ttfuzz init " + kit + " --out " + AWKWARD)
        .expect(0)
        .text()
        .lines()
        .skip(1)
        .toArray(String[]::new);
  }
}
