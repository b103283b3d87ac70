package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's own game through the kits and every command. */
class OwnGameTest {
  private static final String FUZZ = "--seed 1 --nodes 100 --threads 1 --json";
  private static final Path RELEASED = Run.CHECKOUT.resolve("testdata/format-3");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "c, adapter.c, game:two-keys-one-position",
    "c++, adapter.cpp, game:one-key-two-positions",
    "python, adapter.py, game:wrong-value",
    "javascript, adapter.cjs, game:wrong-value",
    "java, GameAdapter.java, gameadapter:wrong-value",
    "rust, src/main.rs, game:wrong-value"
  })
  @Tag("slow")
  void theAdapterPassesAndItsPlantedBugIsFound(String language, String adapter, String cause)
      throws Exception {
    Tools.requireLanguage(language, temp);
    Path folder = temp.resolve("my game");
    List<String> commands =
        Run.of("init", language, "--game --out", folder).expect(0).out().lines().skip(1).toList();
    JsonNode counts = follow(commands, "--cases 30").expect(0).json().at("/searches/0/counts");
    assertThat(counts.get("calls").asInt()).isGreaterThan(50);
    assertThat(counts.get("positionsCompared").asInt()).isGreaterThan(50);

    Path source = folder.resolve(adapter);
    Files.writeString(
        source, Files.readString(source).replaceAll("(?m)^( *)(?:#|//) (?=.* BUG: )", "$1"));
    assertThat(follow(commands, "--cases 2000 --fail-fast").expect(1).ofFindings("cause"))
        .contains(cause);
  }

  @Test
  void aReleasedFindingGoesThroughEveryCommand() throws Exception {
    String faulty = released("faulty");
    String mended = released("mended");
    Path earlier = RELEASED.resolve("output");
    for (JsonNode finding :
        Run.parse(Files.readString(earlier.resolve("summary.json"))).get("findings")) {
      Path stored = earlier.resolve(finding.get("dir").asText());
      Run replayed =
          Run.of(
                  "replay",
                  finding.get("token").asText(),
                  faulty,
                  "--json --out",
                  temp.resolve("again"))
              .expect(1);
      Path made =
          temp.resolve("again")
              .resolve(
                  replayed
                      .ofFindings("dir")
                      .get(replayed.ofFindings("cause").indexOf(finding.get("cause").asText())));
      assertThat(made.resolve("original.play"))
          .hasSameTextualContentAs(stored.resolve("original.play"));
      assertThat(Run.of("shrink", stored.resolve("original.play"), faulty).expect(1).out())
          .isEqualTo(Files.readString(made.resolve("minimal.play")));
      assertThat(
              Run.of("check --json", stored.resolve("minimal.play"), faulty)
                  .expect(1)
                  .json()
                  .at("/failure/kind"))
          .isEqualTo(finding.get("kind"));
    }
    assertThat(Run.of("check", earlier, mended).expect(0).out())
        .contains("Checked 4 files: no promise was broken.");
    assertThat(Run.of("check", earlier.resolve("findings")).expect(2).err())
        .contains("holds no .case");

    String recheck = "fuzz --seed 1 --cases 1 --json --recheck";
    assertThat(
            Run.of(
                    recheck,
                    earlier,
                    faulty,
                    "--accept",
                    earlier,
                    "--accept game:one-key-two-positions --out",
                    temp.resolve("a"))
                .expect(0)
                .ofFindings("status"))
        .containsOnly("open");
    Run illegal = Run.of(recheck, earlier, released("renamed"), "--out", temp.resolve("b"));
    assertThat(illegal.json().get("notRechecked"))
        .hasSize(2)
        .allMatch(reason -> reason.asText().contains("is no legal move"));
    Run.of(recheck, earlier, mended, "--out", temp.resolve("c")).expect(0);
    assertThat(
            Run.of("collect --json", earlier, temp.resolve("c"), "--out", temp.resolve("all"))
                .expect(0)
                .ofFindings("status"))
        .containsExactly("fixed", "fixed");
  }

  @Test
  @Tag("slow")
  void threadsAndShardsCountWhatOneWorkerDoes() throws Exception {
    String fuzz = "fuzz --seed 1 --nodes 30 --cases 300 --json " + released("mended");
    JsonNode whole =
        Run.of(fuzz, "--threads 1 --out", temp.resolve("whole")).expect(0).json().get("searches");
    Run.of(fuzz, "--threads 2 --shard 1/2 --out", temp.resolve("shards")).expect(0);
    Run.of(fuzz, "--threads 1 --shard 2/2 --out", temp.resolve("shards")).expect(0);
    assertThat(
            Run.of("collect --json", temp.resolve("shards"), "--out", temp.resolve("all"))
                .json()
                .get("searches"))
        .isEqualTo(whole);
  }

  @Test
  void theUsersTextStaysTextAndPrintingDoesNoHarm() throws Exception {
    String game =
        python(
            """
            def moves(self, heap): print("ttfuzz moves", end=""); return ["<i>'", "$(a) 100%"][:heap]
            def play(self, heap, move): return heap - 1
            def show(self, heap): return f"<script>é\\x1b {heap}"
            def key(self, heap): return ("<b>", heap // 2)
            """);
    Run run = Run.of("fuzz --cases 1", FUZZ, game, "--out", temp).expect(1);
    Path folder = temp.resolve(run.ofFindings("dir").get(0));
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;é\uFFFD <mark>", "&lt;b&gt;");
    for (Path page :
        List.of(
            folder.resolve("report.html"), temp.resolve("index.html"), temp.resolve("junit.xml"))) {
      assertThat(page).content(UTF_8).doesNotContain("<script>", "<i>", "('<b>", "\u001b");
    }
    assertThat(
            Run.of("report", folder.resolve("minimal.play"), game, "--out", temp.resolve("report"))
                .expect(1)
                .out())
        .doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      def evaluate(self, heap): return 1 // (heap - 3) | after 1 1, the adapter failed in 'evaluate': ZeroDivisionError.*adapter.py.*
      def show(self, heap): return str(heap) if heap > 3 else __import__('time').sleep(9) | after 1 1, the adapter gave no answer within 0.5 s.*in show.*
      def play(self, heap, move): exit(7) | after 1, the adapter exited with status 7.*
      def play(self, heap, move): pass | after 1, the adapter failed in 'play': TypeError: it returned None.*
      """)
  void rulesThatFailAreBadInput(String method, String error) throws Exception {
    assertThat(
            Run.of(
                    "fuzz --cases 1 --call-timeout 500ms",
                    FUZZ,
                    python(method + "\ndef key(self, heap): return heap"),
                    "--out",
                    temp)
                .expect(2)
                .err())
        .containsPattern("(?s)ttfuzz: " + error);
  }

  @Test
  void aSearchThatIsOnlyAsSlowAsItsRulesIsNoHang() throws Exception {
    String game =
        python(
            """
        def moves(self, heap): __import__("time").sleep(0.1); return [1][:heap]
        def search(self, heap, depth): return -self.search(heap - 1, depth - 1) if depth and self.moves(heap) and self.moves(heap) else heap
        """);

    Run.of(
            "check --call-timeout 600ms",
            Files.writeString(temp.resolve("a.play"), "search depth 5"),
            game)
        .expect(0);
  }

  @Test
  void aSearchWithoutRegionsIsNotJudgedThoughItsKeyIs() throws Exception {
    String withCycles =
        "def moves(self, heap): return [1, -1][:heap * 2] if heap < 9 else [1]\ndef key(self, heap): return heap\n";
    Run.of("fuzz --cases 2", FUZZ, python(withCycles), "--out", temp).expect(0);
    String game = python(withCycles + "def search(self, heap, depth): return 0");

    assertThat(
            Run.of("fuzz --cases 2", FUZZ, game, "--out", temp)
                .expect(2)
                .json()
                .at("/notJudged/game")
                .asText())
        .contains("drop 'search'", "A trace would");
    assertThat(Run.of("fuzz --cases 2 --threads 1", game, "--out", temp).expect(2).out())
        .containsPattern("\nNext: Without a trace.*\n$");
    Run.of("replay p2-0000000000000001", game, "--out", temp).expect(0);
  }

  @Test
  void aReleasedTokenGivesItsFindingAgain() throws Exception {
    JsonNode then =
        Run.parse(Files.readString(RELEASED.resolve("output/summary.json"))).at("/findings/0");
    assertThat(
            Run.of("replay --json", then.get("token").asText(), released("faulty"), "--out", temp)
                .expect(1)
                .ofFindings("id"))
        .contains(then.get("id").asText());
  }

  /** Returns the flag for a countdown from 5, with some methods of its own. */
  private String python(String methods) throws Exception {
    Files.copy(
        Run.CHECKOUT.resolve("examples/engines/ttfuzz.py"),
        temp.resolve("ttfuzz.py"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(
        temp.resolve("adapter.py"),
        """
        import ttfuzz
        print("loading", end="")
        class Countdown(ttfuzz.OwnGame):
            def start(self): return 5
            def moves(self, heap): return [1][:heap]
            def play(self, heap, move): return heap - move
            def white_to_move(self, heap): return heap % 2
            def evaluate(self, heap): return heap
            def show(self, heap): return str(heap)
        class Adapter(Countdown):
        """
            + methods.indent(4)
            + "ttfuzz.serve_game(Adapter())\n");
    return game(temp.resolve("adapter.py").toString());
  }

  private String released(String state) throws Exception {
    return game(RELEASED.resolve("adapter.py").toString(), state);
  }

  private String game(String... arguments) throws Exception {
    Path python = Tools.python(temp);
    return ShellWords.join(
        List.of(
            "--game",
            ShellWords.join(
                Stream.concat(Stream.of(python.toString(), "-B"), Stream.of(arguments)).toList())));
  }

  private Run follow(List<String> commands, String options) throws Exception {
    for (String command : commands.subList(0, commands.size() - 1)) {
      List<String> words = ShellWords.split(command.replace(" -O2 ", " -Wall -Wextra -Werror "));
      Tools.output(
          temp, Path.of(words.get(0)), words.subList(1, words.size()).toArray(String[]::new));
    }
    return Run.of(
        commands.get(commands.size() - 1).replace("./ttfuzz ", ""),
        options,
        FUZZ,
        "--out",
        temp.resolve("out"));
  }
}
