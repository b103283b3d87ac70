package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chess engine through every command. Three men need no cache. */
class UciTest {
  private static final String FUZZ = "fuzz --seed 1 --nodes 3 --threads 1 --json";

  @TempDir Path temp;

  @Test
  void aSoundEnginePassesEveryFlagAndTheRunShowsWhatItConfirmed() {
    JsonNode summary = fuzz("none", "--cases 25 --fifty").expect(0).json();
    JsonNode counts = summary.at("/searches/0/counts");
    assertThat(counts.get("matesConfirmed").asInt())
        .isGreaterThan(10)
        .isEqualTo(counts.get("matesAnnounced").asInt())
        .isLessThan(counts.get("calls").asInt());
    assertThat(summary.get("warnings")).isEmpty();
    assertThat(temp.resolve("out/summary.md")).content(UTF_8).contains("mates confirmed");
  }

  @Test
  void aCleanRunWithoutATraceEndsWithTheStepThatWouldSeeMore() throws IOException {
    assertThat(
            Run.of("fuzz --seed 1 --nodes 3 --threads 1 --cases 2", engine("none"), "--out", temp)
                .expect(0)
                .out())
        .containsPattern(
            "No promise was broken.\nNever reached: a mate and a repetition.* need a trace.\nNext: Without a trace.*--trace' shows how.\n$");
  }

  @Test
  void aPackedLogRunsAndTheFlagWinsOverItsOptionsInEveryGame() throws IOException {
    Path log = temp.resolve("fastchess.log.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(log))) {
      out.write(
          "ucinewgame\nsetoption name Hash value 64\nposition fen k7/8/2K5/8/8/8/8/7R w\ngo depth 3\n"
              .repeat(2)
              .getBytes(UTF_8));
    }
    Run run =
        Run.of("report", log, engine("none"), "--option Hash=5 --out", temp.resolve("out"))
            .expect(0);
    assertThat(run.err()).isEmpty();
    assertThat(temp.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Call 2", "Hash value 5")
        .doesNotContain("Hash value 64");
    assertThat(Run.of("check", log, engine("none")).expect(0).out())
        .contains("\nNext: Without a trace");
  }

  @ParameterizedTest
  @CsvSource({
    "no-fifty, --fifty, mate-past-fifty, 1",
    "no-mates, --full-width, missed-mate, 1",
    "unadjusted-in-cp, '', short-mate, 1",
    "dies, '', crash-on-a-warm-table, 2"
  })
  void aPlantedFaultIsFoundAndIsRecheckedWithoutTheFlag(
      String fault, String flag, String cause, int calls) {
    Run run = fuzz(fault, "--cases 200 --fail-fast " + flag).expect(1);
    assertThat(run.ofFindings("cause")).containsExactly("engine:" + cause);
    assertThat(run.ofFindings("advice")).containsExactly("");
    assertThat(run.json().at("/findings/0/steps").asInt()).isEqualTo(calls);
    if (!flag.isEmpty()) {
      Run.of(
              "fuzz --cases 1 --shard 2/2 --recheck",
              temp.resolve("out"),
              engine(fault),
              "--out",
              temp.resolve("again"))
          .expect(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "prints-short, mates-printed-short, a mistake in printing",
    "prunes, prunes-when-mated, prunes moves while it is being mated"
  })
  void aCommonMistakeIsNamed(String fault, String cause, String headline) {
    Run run = fuzz(fault, "--cases 30").expect(1);
    int named = run.ofFindings("cause").indexOf("engine:" + cause);
    assertThat(named).as(run.out()).isNotNegative();
    assertThat(run.ofFindings("headline").get(named)).contains(headline);
    assertThat(temp.resolve("out").resolve(run.ofFindings("dir").get(named)).resolve("report.html"))
        .content(UTF_8)
        .contains("<h1>Toy &lt;1&gt;: ", "What to change", "--accept engine:" + cause);
  }

  @Test
  void aTableFaultGoesThroughEveryCommand() throws IOException {
    String faulty = engine("unadjusted");
    Run run = fuzz("unadjusted", "--cases 150 --accept engine:short-mate --fail-fast").expect(1);
    int warm = run.ofFindings("cause").indexOf("engine:short-mate-on-a-warm-table");
    JsonNode finding = run.json().get("findings").get(warm);
    Path folder = temp.resolve("out/" + finding.get("dir").asText());
    assertThat(finding.get("size").asText()).isEqualTo("3 men, 2 calls");
    assertThat(Run.namesIn(folder))
        .containsExactly(
            "explanation.txt",
            "finding.json",
            "minimal.uci",
            "original.uci",
            "report.html",
            "thumbnail.svg");
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .contains(
            "Call 2",
            "Truth: mate",
            "id=\"defence\"",
            "On an empty table the same call passes",
            "setoption name Hash value 2");
    assertThat(folder.resolve("minimal.uci"))
        .content(UTF_8)
        .startsWith("uci\nsetoption name Hash value 2\nisready\nucinewgame\n");

    assertThat(
            Run.of(
                    "replay --json",
                    finding.get("token").asText(),
                    faulty,
                    "--out",
                    temp.resolve("again"))
                .expect(1)
                .ofFindings("id"))
        .containsExactly(finding.get("id").asText());
    assertThat(Run.of("shrink", folder.resolve("original.uci"), faulty).expect(1).out())
        .isEqualTo(Files.readString(folder.resolve("minimal.uci")));
    JsonNode checked =
        Run.of("check --json", folder.resolve("minimal.uci"), faulty).expect(1).json();
    assertThat(checked.at("/failure/step").asInt()).isEqualTo(2);
    assertThat(checked.at("/failure/failsAlone").asBoolean()).isFalse();
    assertThat(Run.of("check", folder, engine("none")).expect(0).out()).contains("Checked 2 files");
    Run.of("report", folder.resolve("minimal.uci"), faulty, "--out", temp.resolve("report"))
        .expect(1);
    assertThat(temp.resolve("report/report.uci"))
        .hasSameTextualContentAs(folder.resolve("minimal.uci"));
    Run.of("collect", temp.resolve("out"), "--out", temp.resolve("all")).expect(1);
    Run.of(
            "collect",
            temp.resolve("out"),
            "--out",
            temp.resolve("all"),
            "--accept",
            temp.resolve("out"))
        .expect(0);
  }

  @Test
  void aFilePassesOnlyByWhatWasJudged() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("a.uci"),
            "position startpos moves e2e4\ngo depth 1\nposition fen k6R/8/1K6/8/8/8/8/8 b\ngo depth 1");
    Run run = Run.of("check", file, engine("none")).expect(0);
    assertThat(run.out()).contains("passes, but 1 of 2 calls could not be judged", "bestmove a7a5");
    assertThat(run.out()).contains("not judged, since the game is over");
    Files.writeString(file, "position fen k6R/8/1K6/8/8/8/8/8 b\ngo depth 1");
    assertThat(
            Run.of("check --json", file, engine("none")).expect(2).json().get("outcome").asText())
        .isEqualTo("not-judged");
    assertThat(
            Run.of("report", file, engine("none"), "--out", temp.resolve("report")).expect(2).out())
        .contains("not judged, since the game is over");
    assertThat(Run.of("shrink", file, engine("none")).expect(2).err()).contains("was not judged");
  }

  @Test
  void anEngineWhoseMatesCannotBeReadDoesNotPass() {
    assertThat(fuzz("no-mates", "--cases 3").expect(2).json().at("/notJudged/engine").asText())
        .contains("no mate that ttfuzz can read");
  }

  @Test
  void chessAndGamesShareACampaign() {
    assertThat(
            fuzz("none", "--cases 5 --search ttw")
                .expect(0)
                .json()
                .get("searches")
                .findValuesAsText("name"))
        .containsExactly("ttw", "engine");
  }

  @ParameterizedTest
  @CsvSource({
    "fuzz --fifty, --fifty needs --uci",
    "fuzz --uci a --engine b, either --engine or --uci",
    "fuzz --uci a --promise witness, mates or none",
    "fuzz --uci a --nodes 5, 3 or 4",
    "check a.uci, needs --uci",
    "replay u1-00c0ffee00c0ffee, needs --uci",
    "replay g2-00c0ffee00c0ffee --uci a, a generated game needs",
    "shrink a.uci --uci /no/such/engine, cannot start"
  })
  void badUsageIsNamed(String arguments, String message) {
    assertThat(Run.of(arguments).expect(2).err()).contains(message);
  }

  private Run fuzz(String fault, String flags) {
    return Run.of(FUZZ, flags, engine(fault), "--out", temp.resolve("out"));
  }

  private static String engine(String fault) {
    return ShellWords.join(List.of("--uci", ToyEngine.command(fault), "--call-timeout", "1m"));
  }
}
