package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"figure3a.case", "figure3c.case"})
  void givesThePapersResults(String file) {
    List<JsonNode> lines =
        Run.of("check --json", Run.PAPER.resolve(file))
            .expect(0)
            .out()
            .lines()
            .map(Run::parse)
            .toList();
    assertThat(lines)
        .extracting(
            line ->
                line.get("search").asText()
                    + " "
                    + line.at("/calls/0/value")
                    + " "
                    + line.at("/calls/0/verdict").asText()
                    + " "
                    + line.at("/calls/0/witnessValues"))
        .containsExactly("ttw 1 agrees [1,4]", "ttm 2 bracketed [1,4]");
    Run.of("check --search ttm --promise witness", Run.PAPER.resolve(file)).expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mate-unadjusted        | a 0 W b;b 0 B c;c 0 W d;d 0 B;@mate d;@search a depth=4;@search c depth=2      | M3 M1 | M3 M3
      quiescence-depth-wraps | a 0 W b;b 1 B c;c 0 W d;d 5 B;@capture b c;@search a depth=1;@search c depth=1 | 0 5   | 0 0
      """)
  void theModernSearchIsRightWhereItsFaultIsNot(
      String fault, String lines, String right, String wrong) throws IOException {
    Path file = Files.writeString(temp.resolve("x.case"), lines.replace(';', '\n'));
    Function<Run, String> results =
        run ->
            Pattern.compile("returns (\\S+):")
                .matcher(run.out())
                .results()
                .map(found -> found.group(1))
                .collect(joining(" "));
    assertThat(results.apply(Run.of("check --search modern", file).expect(0))).isEqualTo(right);
    assertThat(
            results.apply(
                Run.of("check --promise witness --search fault:" + fault, file).expect(1)))
        .isEqualTo(wrong);
    assertThat(Run.of("check --search ttw", file).expect(0).err()).contains("note: ttw gets the");
  }

  @Test
  void matchesTheAuthorsImplementation() throws IOException {
    List<JsonNode> vectors =
        Files.readAllLines(Run.PAPER.resolve("ttw-ttm.jsonl")).stream().map(Run::parse).toList();
    for (int index = 0; index < vectors.size(); index++) {
      Files.writeString(
          temp.resolve(Text.format("%03d.case", index)), vectors.get(index).get("case").asText());
    }
    Iterator<JsonNode> results =
        Run.of("check --json", temp).expect(0).out().lines().map(Run::parse).iterator();
    int compared = 0;
    for (JsonNode vector : vectors) {
      for (String search : List.of("ttw", "ttm")) {
        JsonNode calls = results.next().get("calls");
        assertThat(calls).hasSameSizeAs(vector.get("calls"));
        for (int index = 0; index < calls.size(); index++, compared++) {
          JsonNode wanted = vector.get("calls").get(index);
          assertThat(
                  Stream.of("reference", "witnessValues", "value", "verdict")
                      .map(calls.get(index)::get))
              .as(vector.get("case").asText())
              .containsExactly(
                  wanted.get("reference"),
                  wanted.get("witnessValues"),
                  wanted.get(search).get("value"),
                  wanted.get(search).get("verdict"));
        }
      }
    }
    assertThat(compared).isEqualTo(2 * 1237);
  }

  @Test
  void aBadFileGetsOneLineAndTheOthersAreStillChecked() throws IOException {
    Path bad =
        Files.writeString(
            temp.resolve("bad.case"),
            "a 0 b\nb 1\n\n@store a value=5 depth=1 flag=lower\n@search a");
    Run run = Run.of("check", bad, Run.PAPER.resolve("figure3a.case")).expect(2);
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .startsWith("ttfuzz: " + bad + ":4: the injected lower bound 5 has no witness");
    assertThat(run.out())
        .contains("figure3a.case: ttm")
        .endsWith("Checked 2 files: 1 passed, 0 broke a promise, 1 could not be checked.\n");
    assertThat(Run.of("check", Run.PAPER).expect(0).out())
        .endsWith("Checked 2 files: no promise was broken.\n");
    assertThat(Run.of("check --promise witness", Run.PAPER).expect(1).out())
        .endsWith("0 passed, 2 broke a promise.\n");
  }

  @Test
  void aNameInACodePageIsRefusedWithTheRemedy() throws IOException {
    Path file = Files.writeString(temp.resolve("old.case"), "é 0", Charset.forName("windows-1252"));
    assertThat(Run.of("check --search ttw", file).expect(2).err())
        .contains("old.case:1: ", "save it as UTF-8");
  }

  @Test
  void theReferencePromiseGetsNoInjections() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("deeper.case"),
            "a 0 b\nb 1\n@store a value=1 depth=1 flag=exact\n@search a depth=0");
    assertThat(Run.of("check --search ttw --json", file).json().at("/calls/0/verdict").asText())
        .isEqualTo("witnessed");
    assertThat(Run.of("check --search ttw --promise reference", file).expect(0).err())
        .contains("runs without");
  }

  @Test
  void anExponentialCallIsRefusedAndIsNoFinding() throws IOException {
    String ladder =
        IntStream.range(0, 60)
                .mapToObj(ply -> "n" + ply + " 0 n" + (ply + 1) + " n" + (ply + 1) + "\n")
                .collect(joining())
            + "n60 0";
    Path file = Files.writeString(temp.resolve("ladder.case"), ladder);
    assertThat(Run.of("check --search negamax", file).expect(2).err())
        .contains("budget of 20,000,000 node visits");
    Run.of("check --search ttw", file).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      check nowhere.case                 | no such file
      fuzz --search ttx                  | unknown search 'ttx'
      fuzz --time soon                   | not a positive time
      fuzz --cases 0                     | --cases must be at least 1
      fuzz --nodes 100001                | --nodes must be from 1 to 100,000
      fuzz --shard 0/4                   | I from 1 to N
      fuzz --seed 1e3                    | not a whole number
      fuzz --promise maybe               | is not reference, witness, bracket, mates or none
      fuzz --search ttw --canary         | --canary needs
      fuzz --classpath x                 | --classpath needs --class
      fuzz --engine x --name ttw         | built-in search has the name
      fuzz --frobnicate                  | Unknown option
      replay g1-xyz                      | is not a token
      replay g3-0000000000000000         | family g3 is newer
      replay g1-m-0000000000000000       | is not a token
      shrink nowhere.case                | needs exactly one search
      collect nowhere                    | no such folder
      collect src                        | nothing to collect
      """)
  void badUsageGetsOneLine(String command, String cause) {
    assertThat(Run.of(command).expect(2).err().lines()).singleElement().asString().contains(cause);
  }

  @Test
  void shrinkPrintsACaseAndReportDrawsOne() throws IOException {
    Path figure = Run.PAPER.resolve("figure3a.case");
    assertThat(CaseFile.parse(Run.of("shrink --search ttm", figure).expect(0).out()).game().size())
        .isLessThan(15);
    assertThat(Run.of("shrink --search ttw", figure).expect(2).err()).contains("nothing to shrink");
    Run.of("report --search ttm", figure, "--out", temp).expect(0);
    assertThat(temp.resolve("report.html"))
        .content(UTF_8)
        .contains(
            "15 nodes",
            "(a) The failing call",
            "(b) The call that stored",
            "(c) The call that reused");
    Run.of("report --search ttw", figure, "--out", temp).expect(0);
    assertThat(temp.resolve("report.html")).content(UTF_8).contains("Nothing fails");
  }

  @Test
  void theListGivesEverySearchItsSource() {
    assertThat(Run.of("list --json").expect(0).json().findValuesAsText("source"))
        .hasSize(40)
        .doesNotContain("");
  }
}
