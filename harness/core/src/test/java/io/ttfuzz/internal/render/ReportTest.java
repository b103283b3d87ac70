package io.ttfuzz.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.explain.Listing;
import io.ttfuzz.internal.explain.Phrases;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.run.CaseFiles;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Fixtures;
import io.ttfuzz.internal.run.Subject;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableSearch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports are tested here, where searches can make their traces. */
class ReportTest {
  private static final Reproduction COMMAND =
      Subject.builtIn("ttm").reproduction("check", "figure3c.case", "report.case");

  @Test
  void theTraceOfFigure3cHasThePapersEventsInOrder() {
    Finding finding = ttm("paper/figure3c.case");
    List<Listing.Row> rows = Listing.of(finding, finding.trace(), true);
    assertThat(lines(finding, rows))
        .containsSubsequence(
            "v TL finds lower bound 3, depth 4: alpha rises from 0 to 3",
            "down (-5, -3) to b",
            "c NS depth 0: returns 0",
            "b TU returns 0",
            "down (-5, -3) to e",
            "f NS leaf: returns 2",
            "e NS -2 >= beta -3: cutoff, skips g",
            "e TU stores lower bound -2, depth 1",
            "e TU returns -2",
            "v TU returns 2")
        .noneMatch(line -> line.matches(".* to [dgh]"));
    List<Listing.Row> ttw = Listing.of(finding, finding.control().trace(), true);
    assertThat(lines(finding, ttw))
        .containsSubsequence(
            "v TL finds lower bound 3, depth 4: no cutoff",
            "g NS leaf: returns 1",
            "v TU returns 1");
    assertThat(Listing.firstDifference(rows, ttw)).isEqualTo(1);
    assertThat(Listing.firstDifference(ttw, ttw)).isZero();
    assertGolden("figure3c-trace.txt", String.join("\n", lines(finding, rows)) + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"figure3a", "figure3c"})
  void textAndFigureAreTheGoldenOnes(String name) {
    Map<String, String> files = Report.files(ttm("paper/" + name + ".case"), COMMAND);
    assertGolden(name + ".txt", files.get("explanation.txt"));
    assertGolden(name + ".svg", files.get("figure.svg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-flags            | flag is wrong;settles nothing
      fail-low-exact      | flag is wrong
      tie-exact           | flag is wrong
      swapped-bounds      | flag is wrong
      current-alpha       | flag is wrong
      probe-ignores-flag  | settles nothing
      no-depth-check      | was needed
      depth-bonus         | had searched only to depth
      no-key-check        | the entry belongs to
      no-re-search        | taken for its value
      stores-when-stopped | clock had run out
      fail-low-move       | taken for its value
      mate-unadjusted     | count a mate from its own node
      mate-sign           | count a mate from its own node
      mate-clamped        | changed on its way into the table
      quiescence-depth-wraps | had searched only to depth 0
      root-hit-no-move    | must give the entry's move
      stale-line          | left over from another search
      stopped-move-stored | clock had run out
      """)
  void everyFaultIsExplainedByItsCause(String fault, String causes) {
    Examiner examiner = Fixtures.examiner("fault:" + fault);
    assertThat(
            Fixtures.findings(examiner, Fixtures.familyOf(examiner.player()), 1, 20_000).limit(15))
        .hasSize(15)
        .allSatisfy(
            finding -> assertThat(Sentences.asText(finding)).containsAnyOf(causes.split(";", -1)));
  }

  @Test
  void aSearchThatStopsByThrowingKeepsItsTraceInShape() {
    TableSearch throwing =
        (context, node, alpha, beta, depth) -> {
          if (depth == 0) {
            throw new IllegalStateException("out of time");
          }
          try {
            return -context.search(context.game().child(node, 0), -beta, -alpha, depth - 1);
          } catch (IllegalStateException e) {
            context.store(node, 7, depth, Flag.EXACT);
            return 1;
          }
        };
    Finding finding =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> throwing))
            .finding(CaseFile.parse("a 0 b\nb 1"));
    assertThat(lines(finding, Listing.of(finding, finding.trace(), true)))
        .endsWith(
            "b NS leaf: gives no answer", "a TU stores exact value 7, depth 1", "a TU returns 1");
  }

  @Test
  void aHiddenTableIsNotExplained() {
    OwnTableSearch alwaysSeven = game -> call -> OwnTableSearch.Result.of(7);
    Finding finding =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> alwaysSeven))
            .finding(CaseFile.parse("a 0 b\nb 1"));
    assertThat(Sentences.asText(finding))
        .contains("its stores cannot be seen", "only 1 can be justified, not 7")
        .doesNotContain("first store");
    assertThat(Report.files(finding, COMMAND).get("figure.svg"))
        .contains("its visits are unknown")
        .doesNotContain("dasharray");
  }

  @Test
  void usersTextStaysTextInEveryFile() throws Exception {
    String name = "<b>\"&'\\u000a$%{";
    Case source =
        CaseFile.parse(
            Files.readString(Fixtures.file("paper/figure3c.case"))
                .replaceAll("\\bv\\b", Matcher.quoteReplacement(name))
                .replaceAll("\\be\\b", "名*/"));
    Subject engine =
        Subject.engine("engine", "run 'it' </pre>\"$(x)\033", Subject.DEFAULT_CALL_TIMEOUT);
    Map<String, String> files =
        Report.files(
            Fixtures.examiner("ttm").finding(source),
            engine.reproduction("check", "a b.case", "report.case"));
    assertThat(files.get("report.html"))
        .doesNotContain("<b>\"", "</pre>\"", "\033")
        .contains("&lt;b&gt;&quot;&amp;&#39;", "&#39;a b.case&#39;");
    String svgText =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(files.get("figure.svg").getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    assertThat(svgText).contains("<b>\"&'\\u000", "名*/");
    assertThat(files.get("figure.tex"))
        .contains("\\char92}u000", "U+540D")
        .doesNotContain("\\u000", "名");
    assertThat(files.get("figure.dot")).contains("label=\"<b>\\\"&amp;'\\\\u000a$%{: 0\"");
    assertThat(files.get("RegressionTest.java"))
        .contains("<b>\\\"&'\\\\u000a$%{ 0 W", "engine(\"run 'it' </pre>\\\"$(x)\\u001B\")");
    assertThat(CaseFile.parse(files.get("report.case"))).isEqualTo(source);
  }

  @Test
  void aLargeCaseGetsItsTextAndANote() {
    Case large = Fixtures.generated(Family.of(Family.NEWEST, 5000, 1), 1, 0);
    Map<String, String> files =
        Report.files(Fixtures.examiner("fault:depth-bonus").finding(large), COMMAND);
    assertThat(files).doesNotContainKeys("figure.svg", "figure.tex");
    assertThat(files.get("report.html")).contains("too large to draw", "@ttfuzz 1");
    assertThat(files.get("RegressionTest.java")).contains("CaseFile.read(");
  }

  private static Finding ttm(String file) {
    return Fixtures.examiner("ttm").finding(CaseFiles.read(Fixtures.file(file)));
  }

  private static List<String> lines(Finding finding, List<Listing.Row> rows) {
    List<String> lines = new ArrayList<>();
    for (Listing.Row row : rows) {
      if (row instanceof Listing.Statement said) {
        lines.add(finding.game().name(said.node()) + " " + said.phase() + " " + said.text());
      } else if (row instanceof Listing.Down down) {
        lines.add(
            "down "
                + new Phrases(finding.game()).window(down.frame().alpha, down.frame().beta)
                + " to "
                + finding.game().name(down.frame().node));
      }
    }
    return lines;
  }

  /** After an intended change, run with -Dgolden.update=true and look at the difference. */
  private static void assertGolden(String name, String actual) {
    Path file = Path.of("src/test/golden", name);
    try {
      if (Boolean.getBoolean("golden.update")) {
        Files.writeString(file, actual);
      }
      assertThat(actual).isEqualTo(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
