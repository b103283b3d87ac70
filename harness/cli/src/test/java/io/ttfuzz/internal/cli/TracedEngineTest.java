package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.tracedrun.report.SourcePlace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine of the benchmark, with its pruning on, through every command. */
class TracedEngineTest {
  private static final String FUZZ = "fuzz --seed 1 --threads 1 --json";
  private static final Path RELEASED = Run.CHECKOUT.resolve("testdata/format-4/output");

  @TempDir static Path built;
  @TempDir Path temp;

  @BeforeAll
  static void build() throws Exception {
    for (String name : List.of("TTFUZZ_TRACE", "PLAIN")) {
      Tools.output(
          built,
          Tools.cc(built),
          "-O1",
          "-D" + name,
          "-I",
          Run.CHECKOUT + "/examples/traces",
          "-o",
          name,
          Run.CHECKOUT + "/benchmarks/trace/engine.c");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sound", "entries keeps-table 16-bit-check raises-depth"})
  @Tag("slow")
  void aSoundEnginePassesAndTheRunShowsHowItsTableIsUsed(String words) {
    JsonNode summary = Run.of(FUZZ, "--cases 18", engine(words), "--out", temp).expect(0).json();
    assertThat(summary.at("/searches/0/counts/hitsBacked").asInt()).isGreaterThan(5000);
    assertThat(summary.at("/searches/0/shares/failLow").asDouble()).isBetween(0.45, 1.0);
    assertThat(summary.get("warnings")).isEmpty();
    assertThat(summary.at("/searches/0/leniencies/bound-of-one-move").asInt()).isPositive();
    assertThat(temp.resolve("summary.md"))
        .content(UTF_8)
        .contains("| trace and mates |", "hits backed");
  }

  @ParameterizedTest
  @CsvSource({
    "mates-unadjusted, mate-distance",
    "stores-when-stopped, stored-after-stop",
    "key-null-passant, two-keys-one-position",
    "entries stores-last-move, wrong-stored-move",
    "entries keeps-evicted-move, other-nodes-move",
    "entries upper-raises-alpha, wrong-narrowing"
  })
  @Tag("slow")
  void aFaultIsNamedAndShrunk(String fault, String cause) {
    Run run = Run.of(FUZZ, "--cases 40 --fail-fast", engine(fault), "--out", temp).expect(1);
    assertThat(run.ofFindings("cause")).containsOnly("engine:" + cause);
    assertThat(run.json().at("/findings/0/steps").asInt()).isLessThanOrEqualTo(2);
    Path trace = temp.resolve(run.ofFindings("dir").get(0)).resolve("minimal.trace");
    assertThat(Run.of("check --json", trace).expect(1).json().at("/failure/cause").asText())
        .isEqualTo(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"key-long-castling", "key-promotion-square", "key-null-passant"})
  @Tag("slow")
  void theFirstDozenShowAKeyThatOneMoveSpoils(String fault) {
    Run run = Run.of(FUZZ, "--cases 12 --fail-fast", engine(fault), "--out", temp).expect(1);
    assertThat(run.ofFindings("cause")).containsOnly("engine:two-keys-one-position");
  }

  @Test
  @Tag("slow")
  void theFirstDozenReachAllAndAPassSaysSo() {
    Run run = Run.of("fuzz --seed 1 --cases 12", engine("entries"), "--out", temp).expect(0);
    String reached =
        "Reached: kingside castling, queenside castling, en passant, promotion, a null move after a double step, a mate, a stop, MultiPV, a crowded table and a repetition.";
    assertThat(run.out()).contains(reached).doesNotContain("Never reached");
    assertThat(temp.resolve("summary.md")).content(UTF_8).contains(reached);
    assertThat(temp.resolve("summary.json"))
        .content(UTF_8)
        .containsPattern("reachedEnPassant\\W+[1-9]");
  }

  @Test
  @Tag("slow")
  void aRunThatTheUserCutsShortSaysWhatItLacks() {
    assertThat(Run.of("fuzz --seed 1 --cases 1", engine("sound"), "--out", temp).expect(0).out())
        .contains("a sure pass needs 3,000", "Never reached: en passant, promotion");
  }

  @Test
  @Tag("slow")
  void aFindingSaysThatItNeedsSeveralLines() {
    String fuzz = "fuzz --seed 1 --threads 1 --cases 12 --fail-fast --out";
    assertThat(Run.of(fuzz, temp, engine("entries later-lines-mated")).expect(1).out())
        .contains("mate-from-nowhere", "The case needs MultiPV");
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN, lookup-before-repetition, -on-a-warm-table, Test for repetition before the lookup.",
    "PLAIN, cuts-off-the-line, -on-a-warm-table, Take no cutoff",
    "PLAIN, cuts-off-the-root, -on-a-warm-table, Take no cutoff",
    "PLAIN, forgets-the-game, '', Remember the game's moves",
    "TTFUZZ_TRACE, lookup-before-repetition, -on-a-warm-table, hid the draw: at the repeated position",
    "TTFUZZ_TRACE, cuts-off-the-root, -on-a-warm-table, hid the draw: at the root"
  })
  @Tag("slow")
  void aWinThatIsThrownAwayByRepetitionGetsItsAdvice(
      String build, String fault, String suffix, String advice) {
    Run run =
        Run.of(FUZZ, "--cases 200 --fail-fast", engine(build, fault), "--out", temp).expect(1);
    assertThat(run.ofFindings("cause")).containsOnly("engine:win-claimed-into-repetition" + suffix);
    Path finding = temp.resolve(run.ofFindings("dir").get(0));
    assertThat(finding.resolve("report.html"))
        .content(UTF_8)
        .contains("First time", "Second time", "Third time");
    assertThat(
            Run.of("check", finding.resolve("minimal.uci"), engine(build, fault)).expect(1).out())
        .contains(advice, "for the third time");
    Run.of("check", finding.resolve("minimal.uci"), engine("PLAIN", "mended")).expect(0);
    String token = run.ofFindings("token").get(0);
    Run.of("replay", token, engine(build, fault), "--out", temp.resolve("again")).expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "no-hit | ttf hit",
        "leave-missing | a 'leave' is missing",
        "raises-depth no-now | ttf now"
      })
  @Tag("slow")
  void aMistakeInTheWrappingIsNoFinding(String mistake, String advice) {
    Run run = Run.of(FUZZ, "--cases 12", engine(mistake), "--out", temp).expect(2);
    assertThat(run.out()).contains(advice);
    Matcher saved =
        Pattern.compile("The case is (\\S+) in the output folder, and `\\S+ replay (\\S+)")
            .matcher(run.out());
    assertThat(saved.find()).isEqualTo(!mistake.equals("no-hit"));
    if (!mistake.equals("no-hit")) {
      assertThat(Run.of("check", temp.resolve(saved.group(1)), engine(mistake)).expect(2).out())
          .contains(advice, "In call ");
      assertThat(Run.of("replay", saved.group(2), engine(mistake), "--out", temp).expect(2).out())
          .contains(advice);
    }
  }

  @Test
  @Tag("slow")
  void aFindingKeepsItsIdWhenItsLineMovesAndIsFixedOnlyByAnEngineThatPrintsStores()
      throws Exception {
    String fuzz =
        FUZZ
            + " --cases 1 --calls 1 --out "
            + ShellWords.join(List.of(temp.resolve("out").toString()));
    JsonNode first =
        Run.of(fuzz, engine("entries stores-last-move")).expect(1).json().at("/findings/0");
    SourcePlace place = SourcePlace.of(first.get("place").asText());
    assertThat(first.get("phase").asText()).isEqualTo("store");
    Path source = Run.CHECKOUT.resolve("benchmarks/trace/engine.c");
    Files.writeString(temp.resolve("engine.c"), "\n\n" + Files.readString(source));
    Tools.output(
        temp,
        Tools.cc(temp),
        "-DTTFUZZ_TRACE",
        "-I",
        Run.CHECKOUT + "/examples/traces",
        "-I",
        source.getParent().toString(),
        "-o",
        "moved",
        "engine.c");
    String recheck =
        fuzz + " --recheck " + ShellWords.join(List.of(temp.resolve("out").toString()));
    Run moved =
        Run.of(
                recheck,
                "--uci",
                ShellWords.join(
                    List.of(
                        ShellWords.join(List.of(temp.resolve("moved").toString()))
                            + " entries stores-last-move")))
            .expect(1);
    assertThat(moved.ofFindings("id")).containsExactly(first.get("id").asText());
    assertThat(moved.ofFindings("place")).containsExactly("engine.c:" + (place.line() + 2));
    assertThat(Run.of(recheck, engine("stores-last-move")).json().get("notRechecked").toString())
        .contains("has no 'ttf store'");
    assertThat(
            Run.of(recheck.replace("--cases 1", "--cases 3"), engine("entries"))
                .expect(0)
                .ofFindings("status"))
        .containsExactly("fixed");
  }

  @Test
  @Tag("slow")
  void aFindingOfSelfPlayIsReplayedAndRechecked() {
    String faulty = "--self-play " + engine("entries stores-when-stopped");
    Run run = Run.of(FUZZ, "--cases 9 --fail-fast", faulty, "--out", temp.resolve("a")).expect(1);
    assertThat(run.ofFindings("cause")).containsOnly("engine:stored-after-stop");
    assertThat(run.json().at("/findings/0/steps").asInt()).isLessThanOrEqualTo(2);
    Path finding = temp.resolve("a").resolve(run.ofFindings("dir").get(0));
    Run.of("check", finding.resolve("minimal.selfplay"), faulty).expect(1);
    assertThat(
            Run.of("check", finding.resolve("minimal.selfplay"), engine("entries")).expect(2).err())
        .contains("--self-play");
    assertThat(
            Run.of(
                    "replay --json",
                    run.ofFindings("token").get(0),
                    faulty,
                    "--out",
                    temp.resolve("b"))
                .expect(1)
                .ofFindings("id"))
        .isEqualTo(run.ofFindings("id"));
    assertThat(
            Run.of(
                    FUZZ,
                    "--cases 3 --self-play",
                    engine("entries"),
                    "--recheck",
                    temp.resolve("a"),
                    "--out",
                    temp.resolve("a"))
                .expect(0)
                .ofFindings("status"))
        .containsExactly("fixed");
  }

  @Test
  void aVariantImpliesSelfPlayWhichNeedsATrace() throws IOException {
    Path variant =
        Files.writeString(
            temp.resolve("variant.sh"),
            "echo option name UCI_Variant type string default chess; exec "
                + built.resolve("PLAIN"));
    Run run =
        Run.of(
            "fuzz --seed 1 --cases 1 --option UCI_Variant=atomic --uci",
            ShellWords.join(List.of("sh " + variant)),
            "--out",
            temp);
    assertThat(run.expect(2).out()).contains("prints no trace", "Next: In self-play, only a trace");
  }

  @Test
  void aReleasedFindingIsCheckedWhileItsTraceFailsForEver() throws IOException {
    assertThat(Run.of("check", RELEASED, engine("fail-low-exact")).expect(1).out())
        .contains("took a bound for more than it says");
    assertThat(Run.of("check", RELEASED, engine("mended")).expect(0).out())
        .contains("Checked 2 files");
    Run.of("check", RELEASED.resolve(stored().get("dir").asText()).resolve("minimal.trace"))
        .expect(1);
  }

  @Test
  @Tag("slow")
  void aReleasedFindingIsReplayedAndIsFixedOnlyByAnEngineThatStillTraces() throws IOException {
    Run replayed =
        Run.of(
                "replay --json",
                stored().get("token").asText(),
                engine("fail-low-exact"),
                "--out",
                temp.resolve("a"))
            .expect(1);
    assertThat(replayed.ofFindings("cause")).contains("engine:wrong-bound");
    String recheck = FUZZ + " --cases 1 --calls 1 --nodes 3 --recheck";
    assertThat(
            Run.of(
                    recheck,
                    RELEASED,
                    engine("fail-low-exact"),
                    "--accept engine:wrong-bound --out",
                    temp.resolve("b"))
                .expect(0)
                .ofFindings("status"))
        .contains("open");
    Run untraced =
        Run.of(recheck, RELEASED, "--uci", built.resolve("PLAIN"), "--out", temp.resolve("c"));
    assertThat(untraced.json().get("notRechecked").toString()).contains("prints no trace");
    Run.of(recheck, RELEASED, engine("mended"), "--out", temp.resolve("d")).expect(0);
    assertThat(
            Run.of("collect --json", RELEASED, temp.resolve("d"), "--out", temp.resolve("all"))
                .expect(0)
                .ofFindings("status"))
        .containsExactly("fixed");
  }

  @Test
  @Tag("slow")
  void threadsAndShardsCountWhatOneWorkerDoes() {
    String fuzz = "fuzz --seed 1 --calls 1 --cases 16 --json " + engine("sound");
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

  private static JsonNode stored() throws IOException {
    return Run.parse(Files.readString(RELEASED.resolve("summary.json"))).at("/findings/0");
  }

  private static String engine(String words) {
    return engine("TTFUZZ_TRACE", words);
  }

  private static String engine(String build, String words) {
    return ShellWords.join(
        List.of("--uci", ShellWords.join(List.of(built.resolve(build).toString())) + " " + words));
  }
}
