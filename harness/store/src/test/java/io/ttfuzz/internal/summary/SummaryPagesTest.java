package io.ttfuzz.internal.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.store.Summaries;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.text.StringEscapeUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class SummaryPagesTest {
  private static final String NAME = "*a*|<b>&amp;[x](y)`z`_c_\"";
  private static final String COMMAND = "./ttfuzz replay g2-0 --engine 'a | b <c> \\d *e*'";

  @Test
  void anXmlParserReadsOneTestForEachSearch() throws Exception {
    Element suite = junit(summary(Map.of(NAME, "broke its promise (witness)")));
    assertThat(suite.getAttribute("tests")).isEqualTo("2");
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(2);
    assertThat(suite.getElementsByTagName("failure").getLength()).isOne();
    Element failure = (Element) suite.getElementsByTagName("failure").item(0);
    assertThat(((Element) failure.getParentNode()).getAttribute("name")).isEqualTo(NAME);
    assertThat(failure.getTextContent()).contains(COMMAND, "findings/id/report.html");
  }

  @Test
  void oneSearchUnderTwoPromisesIsTwoTestsAndOnlyTheBrokenOneFails() throws Exception {
    Element suite = junit(summary(Map.of(NAME, "broke its promise (witness)"), NAME));
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    Element kept = (Element) suite.getElementsByTagName("testcase").item(1);
    assertThat(kept.getAttribute("name")).isEqualTo(NAME + " (bracket)");
    assertThat(kept.getElementsByTagName("failure").getLength()).isZero();
  }

  @Test
  void aProblemOfNoSearchIsAFailedTestOfItsOwn() throws Exception {
    Element suite =
        junit(summary(Map.of(NAME, "broke its promise (witness)", "--canary", "has no search")));
    assertThat(suite.getAttribute("tests")).isEqualTo("3");
    assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(2);
  }

  @Test
  void aMarkdownRendererShowsUsersTextAsText() {
    List<Extension> tables = List.of(TablesExtension.create());
    String markdown = SummaryPages.markdown(summary(Map.of(NAME, "broke its promise (witness)")));
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    assertThat(html)
        .contains(
            "<strong>Failed: " + StringEscapeUtils.escapeHtml4(NAME),
            "<td>" + StringEscapeUtils.escapeHtml4(NAME) + "</td>",
            "<td>" + StringEscapeUtils.escapeHtml4(COMMAND) + "</td>")
        .doesNotContain("<em>", "<code>", "<a ", "<b>");
  }

  @Test
  void theGalleryAndTheTerminalLeadWithTheBugAndThenWhatToChange() {
    Summary summary = summary(Map.of());
    assertThat(SummaryPages.index(summary, summary.findings(), any -> false))
        .containsSubsequence("It is wrong.", "Mend &lt;it&gt;.", "It returned 7.", "--accept a:b")
        .containsOnlyOnce("It is wrong.");
    assertThat(SummaryText.causes(summary, Path.of("nowhere")))
        .contains("a:b (1 finding, unexpected)\n  It is wrong.\n  What to change: Mend <it>.\n");
  }

  @Test
  void aSearchThatWasTakenForUnstableIsWarnedOfItsUnsoundResult() {

    List<SearchSummary> searches = List.of(search(NAME, "witness"));
    Function<String, List<String>> warnings =
        cause ->
            Summaries.of(
                    "1",
                    10,
                    1,
                    Set.of(),
                    new Summaries.Parts(
                        searches, searches, List.of(finding(cause)), Map.of(), Map.of(), List.of()))
                .warnings();
    assertThat(warnings.apply("a:instability"))
        .singleElement()
        .asString()
        .contains("more than unstable");
    assertThat(warnings.apply("a:wrong-bound")).isEmpty();
  }

  private static Element junit(Summary summary) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(JunitReport.of(summary).getBytes(UTF_8)))
        .getDocumentElement();
  }

  private static Summary summary(Map<String, String> problems) {
    return summary(problems, "ttm");
  }

  private static Summary summary(Map<String, String> problems, String otherSearch) {
    return new Summary(
        1,
        "",
        "1",
        10,
        1,
        List.of(search(NAME, "witness"), search(otherSearch, "bracket")),
        List.of(finding("a:b")),
        problems,
        Map.of(),
        Map.of(),
        List.of());
  }

  private static SearchSummary search(String name, String promise) {
    Map<String, Long> calls = Map.of("agrees", 10L);
    return new SearchSummary(
        name,
        promise,
        1,
        1,
        10,
        10,
        Map.of(),
        0,
        0.5,
        calls,
        calls,
        calls,
        new SearchSummary.TableCounts(0, Map.of(), 0, 0),
        0,
        0,
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of());
  }

  private static FindingRecord finding(String cause) {
    String time = "2026-01-01T00:00:00Z";
    return new FindingRecord(
        1,
        "id",
        "findings/id",
        NAME,
        "witness",
        "value",
        "unsound",
        cause,
        "",
        "",
        Finding.BlamedStore.NONE,
        false,
        false,
        false,
        false,
        "open",
        false,
        time,
        "new",
        "g2-0",
        0,
        1,
        1,
        0,
        "1 node, 1 step",
        time,
        time,
        "It is wrong.",
        "Mend <it>.",
        "It returned 7.",
        "",
        COMMAND);
  }

  @Test
  void aCauseThatNamesNoBugIsNotOfferedForAccepting() {
    List<FindingRecord> findings = List.of(finding("a:wrong-value"));
    assertThat(SummaryPages.index(summary(Map.of()), findings, any -> false))
        .contains("a:wrong-value names no bug, so accepting it would also hide every later bug")
        .doesNotContain("--accept");
  }
}
