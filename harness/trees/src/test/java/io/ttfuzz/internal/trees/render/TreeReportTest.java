package io.ttfuzz.internal.trees.render;

import static io.ttfuzz.game.Game.INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Recorder;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.trees.Explained;
import io.ttfuzz.internal.trees.explain.Listing;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableSearch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReportTest {

  @Test
  void theListingOfFigure3cHasThePapersEventsInOrder() {
    Evidence evidence = ttm("paper/figure3c.case");
    Listing rows = new Listing(evidence, evidence.recording());
    assertThat(lines(evidence, rows))
        .containsSubsequence(
            "v lookup finds lower bound 3, depth 4: alpha rises from 0 to 3",
            "down (-5, -3) to b",
            "c search depth 0: returns 0",
            "b update returns 0",
            "down (-5, -3) to e",
            "f search leaf: returns 2",
            "e search -2 >= beta -3: cutoff, skips 'g'",
            "e update stores lower bound -2, depth 1",
            "e update returns -2",
            "v update returns 2")
        .noneMatch(line -> line.matches(".* to [dgh]"));
    Listing ttw = new Listing(evidence, ReportPage.ofSoundSearch(evidence));
    assertThat(lines(evidence, ttw))
        .containsSubsequence(
            "v lookup finds lower bound 3, depth 4: no cutoff",
            "g search leaf: returns 1",
            "v update returns 1");
    assertThat(rows.firstDifference(ttw)).isEqualTo(1);
    assertThat(ttw.firstDifference(ttw)).isZero();
    assertGolden("figure3c-listing.txt", String.join("\n", lines(evidence, rows)) + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"figure3a", "figure3c"})
  void textAndFigureAreTheGoldenOnes(String name) {
    Map<String, String> files = files(ttm("paper/" + name + ".case"));
    assertGolden(name + ".txt", files.get("explanation.txt"));
    assertGolden(name + ".svg", files.get("figure.svg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ttm                          | narrowed-window       | found that entry and
      mtdf                         | passes-disagree       | cannot both describe one tree
      fault:no-flags               | lower-stored-as-exact;upper-stored-as-exact;hit-ignores-flag | as an exact value;does not settle
      fault:fail-low-exact         | upper-stored-as-exact | an upper bound as an exact value
      fault:tie-exact              | upper-stored-as-exact | Choose the flag
      fault:swapped-bounds         | lower-stored-as-upper;upper-stored-as-lower | Choose the flag
      fault:current-alpha          | lower-stored-as-upper | a lower bound as an upper bound
      fault:probe-ignores-flag     | hit-ignores-flag      | does not settle
      fault:no-depth-check         | hit-too-shallow       | was needed
      fault:depth-bonus            | stored-too-deep       | holds only to depth
      fault:no-key-check           | other-nodes-entry     | for another position
      fault:no-re-search           | bound-taken-for-value | for that move's value
      fault:stores-when-stopped    | stored-after-stop     | clock had run out
      fault:fail-low-move          | bound-taken-for-value | for that move's value
      fault:mate-unadjusted        | mate-distance         | count a mate from its own position
      fault:mate-sign              | mate-distance         | count a mate from its own position
      fault:mate-clamped           | value-changed         | on its way into the table
      fault:quiescence-depth-wraps | stored-too-deep       | holds only to depth 0
      fault:root-hit-no-move       | move-of-root-hit      | Give the entry's move
      fault:stale-line             | line-after-hit        | End the line
      fault:stopped-move-stored    | stored-after-stop     | clock had run out
      """)
  void everyFaultIsExplainedByItsCause(String search, String causes, String sentences) {
    assertThat(Explained.builtIn(search).findings(20_000).limit(12))
        .hasSize(12)
        .allSatisfy(
            found -> {
              assertThat(Explained.text(found)).containsAnyOf(sentences.split(";", -1));
              assertThat(found.cause()).isIn((Object[]) causes.split(";", -1));
            });
  }

  @Test
  void aCallThatReusesItsOwnEntryIsDrawnOnce() {
    assertThat(files(ttm("paper/figure3c.case")).get("figure.svg"))
        .contains("(a) The failing call, which reused the entry", "(b) The entry, injected")
        .doesNotContain("(c)");
  }

  @Test
  void theSoundSearchBesideOneWithItsOwnTableGetsNoInjection() {
    Case source = CaseFile.parse("a 0 b\nb 4\n@store b value=-4 depth=1 flag=exact\n@search a");
    OwnTableSearch own = game -> call -> OwnTableSearch.Result.of(4);
    assertThat(ReportPage.ofSoundSearch(Explained.of(own).examiner().evidence(source)).actions())
        .hasOnlyElementsOfType(Frame.class);
    assertThat(ReportPage.ofSoundSearch(builtIn("ttw").evidence(source)).actions())
        .hasAtLeastOneElementOfType(Action.Write.class);
  }

  @Test
  void theIgnoredValueOfAnInterruptedCallIsNoDifference() {
    OwnTableSearch alwaysSeven =
        new OwnTableSearch() {
          @Override
          public Searcher newGame(Game game) {
            return call -> Result.of(7);
          }

          @Override
          public boolean interruptible() {
            return true;
          }
        };
    Evidence evidence =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> alwaysSeven))
            .evidence(CaseFile.parse("a 0 c\nc 1\n@search a stop=1\n@search a"));
    assertThat(files(evidence).get("report.html")).contains("first differ at statement 2.");
  }

  @Test
  void matesAndCapturesAreMarkedAndMateValuesAreSpelled() {
    Case source =
        CaseFile.parse(
            "a 0 W b\nb 0 B c\nc 0 W d\nd 0 B\n@mate d\n@capture c d\n@search a depth=4\n@search c depth=2");
    Map<String, String> files = files(builtIn("fault:mate-unadjusted").evidence(source));
    assertGolden("mate.txt", files.get("explanation.txt"));
    assertThat(files.get("figure.svg")).contains("0, mate", ">×<", "returns M3");
    assertThat(files.get("figure.tex")).contains("0, mate", "\\times");
    assertThat(files.get("figure.dot")).contains("0, mate", "×");
    assertThat(files.get("report.html")).contains("A witness worth M1").doesNotContain("99899");
  }

  @Test
  void aSearchThatStopsByThrowingKeepsItsRecordingInShape() {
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
    Evidence evidence =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> throwing))
            .evidence(CaseFile.parse("a 0 b\nb 1"));
    assertThat(lines(evidence, new Listing(evidence, evidence.recording())))
        .endsWith(
            "b search leaf: gives no answer",
            "a update stores exact value 7, depth 1",
            "a update returns 1");
  }

  @Test
  void aHiddenTableIsNotExplained() {
    OwnTableSearch alwaysSeven = game -> call -> OwnTableSearch.Result.of(7);
    Evidence evidence =
        new Examiner("mine", Promise.WITNESS, new UserPlayer(() -> alwaysSeven))
            .evidence(CaseFile.parse("a 0 b\nb 1"));
    assertThat(Explained.text(Explanation.of(evidence)))
        .contains("No experiments were made", "only 1 can be justified, not 7")
        .doesNotContain("first store");
    assertThat(files(evidence).get("figure.svg"))
        .contains("its visits are unknown")
        .doesNotContain("dasharray");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      c=0/1/EXACT ;  hit c       | 1 c | unexplained-value     | The first store to go wrong;The search in step 2 then used that entry;(c) The search that reused it
      c=1/1/EXACT ;  hit c       |     |                       | Every store that it had reported;In step 2 it used the exact value 1 for 'c'
      c=1/1/EXACT ;  hit d       |     |                       | for which it had reported no store
      c=-7/1/EXACT ; hit c       | 1 c | unexplained-value     | only 1 can be justified
      """)
  void aReportedTableIsBlamedForWhatItShows(
      String events, String blame, String cause, String phrases) {
    Evidence evidence = reporting(events.split(";", -1));
    Explanation explanation = Explanation.of(evidence);
    assertThat(
            explanation
                .blamedStore()
                .map(store -> (store.step() + 1) + " " + evidence.game().name(store.node()))
                .orElse(null))
        .isEqualTo(blame);
    assertThat(Explained.text(explanation) + files(evidence).get("figure.svg"))
        .contains(phrases.split(";", -1));
    if (blame != null) {
      assertThat(explanation.cause()).isEqualTo(cause);
    }
  }

  /**
   * Plays a search that reports a store in its first call, and a hit in its second, which it gets
   * wrong.
   */
  private static Evidence reporting(String[] events) {
    Case source = CaseFile.parse("a 0 B c\nc 0 W d e\nd 0\ne 1\n@search a\n@search a");
    String[] store = events[0].strip().split("[=/]", -1);
    Recorder recording = new Recorder(source.game());
    recording.called(0, new Step.Call(0, -INFINITY, INFINITY, 2, 0));
    recording.stored(
        1,
        new Entry(Integer.parseInt(store[1]), Integer.parseInt(store[2]), Flag.valueOf(store[3])));
    recording.returned(-1, -1, 0);
    Step.Call failing = (Step.Call) source.steps().get(1);
    recording.called(1, failing);
    recording.noted(Observer.Detail.PROBED, events[1].strip().endsWith("c") ? 1 : 2);
    recording.returned(0, -1, 0);
    return new Evidence(
        "mine",
        Promise.WITNESS,
        Features.of(Feature.OWN_TABLE, Feature.TABLE),
        source,
        new Violation.Value(1, failing, 0, Verdict.UNSOUND),
        recording.recording(),
        false);
  }

  @Test
  void usersTextStaysTextInEveryFile() throws Exception {
    String name = "<b>\"&'\\u000a$%{";
    Case source =
        CaseFile.parse(
            Files.readString(Fixtures.file("paper/figure3c.case"))
                .replaceAll("\\bv\\b", Matcher.quoteReplacement(name))
                .replaceAll("\\be\\b", "名*/"));
    String engine = "run 'it' </pre>\"$(x)\033";
    Map<String, String> files =
        Explained.files(
            builtIn("ttm").evidence(source),
            new SearchSource(SearchSource.Origin.ENGINE, engine, "", Duration.ofSeconds(2)),
            ShellWords.join(List.of("./ttfuzz", "check", "a b.case", "--engine", engine)));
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
        .contains("<b>\\\"&'\\\\u000a$%{ 0 W", "engine(\"run 'it' </pre>\\\"$(x)\\u001B\",");
    assertThat(CaseFile.parse(files.get("report.case"))).isEqualTo(source);
  }

  @Test
  void aLargeCaseGetsItsTextAndANote() {
    Case large = Fixtures.generated(Family.of(Family.NEWEST, 10_001, 1), 1, 0);
    Map<String, String> files = files(builtIn("fault:depth-bonus").evidence(large));
    assertThat(files.get("report.html")).contains("Values with a witness</dt><dd>from ");
    assertThat(files).doesNotContainKeys("figure.svg", "figure.tex");
    assertThat(files.get("report.html")).contains("too large to draw", "@ttfuzz 1");
    assertThat(files.get("RegressionTest.java")).contains("@ttfuzz 1\\na ");
  }

  @Test
  void aHitOnAChangedValueIsNotBlamedForItsMove() {
    Examiner examiner = builtIn("fault:mate-clamped");

    assertThat(
            Fixtures.cases(Fixtures.familyOf(examiner.player()), 1, 20_000)
                .filter(source -> examiner.violation(source) instanceof Violation.Move)
                .map(source -> Explanation.of(examiner.evidence(source)).cause()))
        .isNotEmpty()
        .doesNotContain("move-of-root-hit", "line-after-hit");
  }

  private static Map<String, String> files(Evidence evidence) {
    return Explained.files(evidence, Explained.SOURCE, "./ttfuzz check figure3c.case --search ttm");
  }

  private static Evidence ttm(String file) {
    return builtIn("ttm").evidence(CaseFiles.read(Fixtures.file(file)));
  }

  private static List<String> lines(Evidence evidence, Listing listing) {
    List<String> lines = new ArrayList<>();
    for (Listing.Row row : listing.marking(0)) {
      if (row instanceof Listing.Statement said) {
        lines.add(evidence.game().name(said.node()) + " " + said.phase() + " " + said.text());
      } else if (row instanceof Listing.Down down) {
        lines.add("down " + down.window().replace('−', '-') + " to " + down.name());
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

  private static Examiner builtIn(String name) {
    BuiltIn search = Catalogue.named(name);
    return new Examiner(name, search.promise(), search.newPlayer());
  }
}
