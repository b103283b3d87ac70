package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
  private static final String FUZZ =
      "fuzz --seed 5 --cases 30001 --search ttw,ttm,fault:tie-exact --json";

  @TempDir Path temp;

  @Test
  void threadsChangeNothingAndTokensReplayByteForByte() throws IOException {
    Run one = Run.of(FUZZ, "--threads 1 --out", temp.resolve("one")).expect(0);
    Run three = Run.of(FUZZ, "--threads 3 --out", temp.resolve("three")).expect(0);
    assertThat(three.json().get("searches")).isEqualTo(one.json().get("searches"));
    assertThat(three.ofFindings("token")).isNotEmpty().isEqualTo(one.ofFindings("token"));
    assertThat(one.json()).isEqualTo(Run.parse(Files.readString(temp.resolve("one/summary.json"))));
    for (JsonNode finding : one.json().get("findings")) {
      String dir = finding.get("dir").asText();
      Run.of(
              finding.get("command").asText().replace("./ttfuzz ", ""),
              "--out",
              temp.resolve("again"))
          .expect(0);
      assertThat(temp.resolve("again/" + dir + "/minimal.case"))
          .hasSameBinaryContentAs(temp.resolve("one/" + dir + "/minimal.case"));
      assertThat(
              Run.of("replay --json", temp.resolve("one/" + dir), "--out", temp.resolve("again"))
                  .ofFindings("dir"))
          .containsExactly(dir);
    }
  }

  @Test
  @Tag("slow")
  void shardsAddUpToTheWholeInAnyOrderAndAnyNumberOfTimes() throws IOException {
    Run whole = Run.of(FUZZ, "--out", temp.resolve("whole"));
    for (int shard = 1; shard <= 4; shard++) {
      Run.of(FUZZ, "--shard " + shard + "/4 --out", temp.resolve("s" + shard)).expect(0);
    }
    Run forward =
        Run.of(
                "collect --json",
                temp.resolve("s1"),
                temp.resolve("s2"),
                temp.resolve("s3"),
                temp.resolve("s4"),
                "--out",
                temp.resolve("forward"))
            .expect(0);
    assertThat(forward.json().get("cases").asLong()).isEqualTo(30_001);
    assertThat(forward.json().get("searches"))
        .containsExactlyInAnyOrderElementsOf(whole.json().get("searches"));
    assertThat(forward.ofFindings("id")).containsAll(whole.ofFindings("id"));
    for (String shard : List.of("s4", "s2", "s3", "s1", "s2", "backward")) {
      Run.of("collect", temp.resolve(shard), "--out", temp.resolve("backward")).expect(0);
    }
    try (Stream<Path> files = Files.walk(temp.resolve("forward"))) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(
              file ->
                  assertThat(
                          temp.resolve("backward")
                              .resolve(temp.resolve("forward").relativize(file)))
                      .hasSameBinaryContentAs(file));
    }
  }

  @Test
  void failFastStopsAtTheSameCaseForAnyThreads() {
    String command =
        "fuzz --seed 5 --cases 100000000 --search ttm --promise witness --fail-fast --json --out";
    Run one = Run.of(command, temp, "--threads 1").expect(1);
    assertThat(one.json().at("/searches/0/failures").asInt()).isEqualTo(1);
    assertThat(Run.of(command, temp, "--threads 4").json().get("cases"))
        .isEqualTo(one.json().get("cases"));
    assertThat(one.ofFindings("advice").get(0)).contains("--promise bracket");
    assertThat(temp.resolve("junit.xml"))
        .content(UTF_8)
        .contains("failures=\"1\"", "<failure message=\"ttm broke its promise (witness)\"");
    assertThat(temp.resolve("summary.md"))
        .content(UTF_8)
        .contains("Failed: ttm broke", "./ttfuzz replay");
  }

  @Test
  void onlyNewFindingsFailARun() throws IOException {
    String strict =
        "fuzz --seed 5 --cases 3000 --search fault:tie-exact --promise witness --json --out";
    Path out = temp.resolve("out");
    List<String> ids = Run.of(strict, out).expect(1).ofFindings("id");
    assertThat(ids).hasSizeGreaterThan(1);
    Run.of(strict, out, "--accept", Files.write(temp.resolve("some"), ids.subList(1, ids.size())))
        .expect(1);
    assertThat(
            Run.of(strict, out, "--fail-fast --accept", Files.write(temp.resolve("all"), ids))
                .expect(0)
                .json()
                .get("cases")
                .asInt())
        .isEqualTo(3000);
    Run.of(strict, temp.resolve("other"), "--accept", out).expect(0);
    String kinds =
        "# known\nfault:tie-exact value unsound\nfault:tie-exact entry unsound\nfault:tie-exact entry bracketed\nfault:tie-exact value bracketed";
    Run.of(strict, out, "--accept", Files.writeString(temp.resolve("kinds"), kinds)).expect(0);
    assertThat(
            Run.of(
                    strict,
                    out,
                    "--accept",
                    Files.writeString(temp.resolve("typo"), "\nttm valeu unsound"))
                .expect(2)
                .err())
        .contains("typo:2:");
  }

  @Test
  void acceptingOneFaultsCausesHidesNoOtherFault() throws IOException {
    String strict = "fuzz --cases 1000 --promise witness --out";
    List<String> causes =
        Run.of(strict, temp, "--json --seed 1 --search fault:fail-low-exact")
            .expect(1)
            .ofFindings("cause")
            .stream()
            .distinct()
            .toList();
    assertThat(causes).containsExactly("fault-fail-low-exact:upper-stored-as-exact");
    Path known =
        Files.writeString(temp.resolve("known"), causes.get(0) + "\nno-such-cause # a typo");
    assertThat(
            Run.of(strict, temp, "--seed 2 --search fault:fail-low-exact --accept", known)
                .expect(0)
                .out())
        .contains("warning: " + known + ":2: 'no-such-cause' matches no finding", "No new finding")
        .containsOnlyOnce("matches no finding");
    assertThat(
            Run.of(
                    strict,
                    temp,
                    "--seed 2 --search fault:fail-low-exact,fault:depth-bonus --accept",
                    causes.get(0))
                .expect(1)
                .out())
        .endsWith("Failed: fault:depth-bonus broke its promise (witness).\n");
  }

  @Test
  void eachCauseIsShownOnceWithItsSmallestAndItsShortestCase() throws IOException {
    Run run =
        Run.of("fuzz --seed 1 --cases 3000 --search fault:no-depth-check --out", temp).expect(0);
    assertThat(run.out())
        .contains(
            "1 cause:\n\nfault-no-depth-check:hit-too-shallow (",
            "The lookup used an entry of depth",
            "smallest:      3 nodes, 2 steps",
            "1 step ");
    assertThat(temp.resolve("summary.md"))
        .content(UTF_8)
        .containsOnlyOnce(":hit-too-shallow")
        .contains("fewest calls");
    assertThat(temp.resolve("index.html"))
        .content(UTF_8)
        .containsOnlyOnce(":hit-too-shallow")
        .contains("<details>");
  }

  @Test
  void aFindingHasBlameOnlyWhereAStoreIsWrong() {
    JsonNode findings =
        Run.of(
                "fuzz --seed 1 --cases 200 --search fault:depth-bonus,fault:no-depth-check --json --out",
                temp)
            .json()
            .get("findings");
    assertThat(findings)
        .allMatch(
            finding ->
                finding.has("blame") == finding.get("search").asText().equals("fault:depth-bonus"));
    assertThat(findings.findValues("blame")).contains(Run.parse("{\"step\":1,\"node\":\"a\"}"));
    assertThat(Run.of("collect --json", temp, "--out", temp.resolve("all")).json().get("findings"))
        .isEqualTo(findings);
  }

  @Test
  void aSilentCanaryFailsTheRun() {
    assertThat(Run.of("fuzz --canary --nodes 2 --cases 500 --seed 1 --out", temp).expect(1).out())
        .startsWith("seed 1\n")
        .contains("ttm is a canary");
    Run.of("collect --canary", temp, "--out", temp).expect(1);
    Run.of("fuzz --canary --cases 5000 --seed 1 --out", temp).expect(0);
    Run.of("collect --canary", temp, "--out", temp).expect(0);
  }

  @Test
  void laterRunsKeepEarlierFindingsAndNoteTheSighting() throws IOException {
    Run first = Run.of("fuzz --search ttm --seed 1 --cases 5000 --json --out", temp);
    Run.of("fuzz --search ttm --seed 1 --cases 5000 --out", temp);
    assertThat(Run.of("fuzz --search ttw --cases 10 --json --out", temp).ofFindings("id"))
        .isEmpty();
    assertThat(Run.namesIn(temp.resolve("findings")))
        .containsExactlyInAnyOrderElementsOf(first.ofFindings("id"));
    assertThat(Run.namesIn(temp.resolve("runs"))).hasSize(3);
    assertThat(temp.resolve("index.html")).content(UTF_8).contains(first.ofFindings("dir"));
    JsonNode seen = Run.of("collect --json", temp, "--out", temp).json().at("/findings/0");
    assertThat(Instant.parse(seen.get("lastSeen").asText()))
        .isAfter(Instant.parse(seen.get("firstSeen").asText()));
  }

  @Test
  void aFolderThatCannotBeWrittenOrIsNewerIsRefused() throws IOException {
    Path file = Files.writeString(temp.resolve("file"), "mine");
    assertThat(Run.of("fuzz --time 1h --out", file.resolve("out")).expect(2).err())
        .contains("cannot write to the output folder");
    Files.writeString(temp.resolve("summary.json"), "{\"format\":2}");
    assertThat(Run.of("fuzz --time 1h --out", temp).expect(2).err())
        .contains("format version 2 is newer");
    assertThat(Run.of("collect", temp, "--out", temp.resolve("new")).expect(2).err())
        .contains("format version 2 is newer");
    assertThat(Run.namesIn(temp)).containsExactly("file", "summary.json");
  }

  @Test
  void aFolderOfFormat1OpensWhole() throws IOException {
    Path stored = Run.CHECKOUT.resolve("testdata/format-1/output");
    JsonNode then = Run.parse(Files.readString(stored.resolve("summary.json")));
    Run now = Run.of("collect --json", stored, "--out", temp).expect(0);
    assertThat(now.json().get("cases")).isEqualTo(then.get("cases"));
    assertThat(now.json().findValuesAsText("failures"))
        .containsExactlyInAnyOrderElementsOf(then.findValuesAsText("failures"));
    assertThat(now.ofFindings("id"))
        .isNotEmpty()
        .isEqualTo(Run.namesIn(stored.resolve("findings")));
    assertThat(now.ofFindings("cause")).containsOnly("ttm:bracketed-value");
    Path finding = stored.resolve(now.ofFindings("dir").get(0));
    assertThat(finding.resolve("original.case"))
        .content(UTF_8)
        .isEqualTo(Token.parse(now.ofFindings("token").get(0)).toCase().toString());
    assertThat(Run.of("replay --json", finding, "--out", temp).expect(0).ofFindings("verdict"))
        .containsExactly("bracketed");
    Run.of("check --search ttm --promise witness", stored).expect(1);
  }

  @Test
  void aCanaryBesideASearchWithFewCasesHasCasesOfItsOwn() throws Exception {
    String engine =
        ShellWords.join(
            List.of(Tools.python(temp).toString(), Run.CHECKOUT + "/examples/engines/engine.py"));
    JsonNode summary =
        Run.of(
                "fuzz --search ttm --canary --cases 20 --seed 1 --threads 1 --json --engine",
                Path.of(engine),
                "--out",
                temp)
            .expect(0)
            .json();
    assertThat(summary.at("/searches/0/failures").asInt()).isPositive();
    assertThat(summary.get("searches").findValuesAsText("judgedCases").get(1))
        .isEqualTo(summary.get("cases").asText())
        .isEqualTo("20");
    Run.of("collect --canary", temp, "--out", temp).expect(0);
  }

  @Test
  void aSearchGetsTheSameCasesInAnyCompany() {
    String fuzz = "fuzz --seed 3 --cases 2000 --json --search";
    assertThat(Run.of(fuzz, "ttw,modern", "--out", temp).expect(0).json().at("/searches/1"))
        .isEqualTo(Run.of(fuzz, "modern", "--out", temp).json().at("/searches/0"));
  }

  @Test
  @Tag("slow")
  void aDefaultRunShrinksACounterexampleOfOneCall() {
    Run run = Run.of("fuzz --seed 1 --cases 400000 --search ttm --json --out", temp).expect(0);
    assertThat(run.json().get("findings"))
        .anyMatch(
            finding ->
                finding.get("steps").asInt() == 1 && finding.get("kind").asText().equals("value"));
  }

  @Test
  void damageIsNamedAndSetAsideAndTheRunGoesOn() throws IOException {
    String fuzz = "fuzz --search fault:depth-bonus --seed 1 --cases 200 --json --out";
    Path out = temp.resolve("out");
    List<String> dirs = Run.of(fuzz, out).ofFindings("dir");
    Files.writeString(out.resolve(dirs.get(0)).resolve("finding.json"), "{\"format\":1,\"id\":");
    Files.writeString(out.resolve(dirs.get(1)).resolve("minimal.case"), "a 0");
    Files.writeString(out.resolve("runs/cut.json"), "");
    Files.writeString(out.resolve("summary.json"), "\0\0");
    Files.writeString(Files.createDirectory(out.resolve(".staging")).resolve("report.html"), "<ht");

    Run collected = Run.of("collect --json", out, "--out", temp.resolve("all")).expect(0);
    assertThat(collected.log())
        .contains(
            dirs.get(0) + ": finding.json is cut short",
            dirs.get(1) + ": minimal.case is not the case",
            "cut.json");
    assertThat(collected.ofFindings("dir")).isEqualTo(dirs.subList(2, dirs.size()));
    assertThat(Run.of(fuzz, out).expect(0).log()).contains(".staging", "is written anew");
    assertThat(Inventory.of(out).findings()).hasSameSizeAs(dirs);
    assertThat(Run.namesIn(out.resolve(".damaged"))).hasSize(2);
  }
}
