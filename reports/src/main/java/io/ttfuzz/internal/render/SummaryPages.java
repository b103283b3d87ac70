package io.ttfuzz.internal.render;

import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.summary.CauseSummary;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Renders a {@link Summary} as the gallery, as JUnit XML and as Markdown. */
public final class SummaryPages {
  private static final int MOST_CAUSES_IN_MARKDOWN = 100;

  private record Group(
      CauseSummary cause, boolean broken, List<Card> cards, String folded, List<Card> others) {}

  private record Card(
      FindingSummary finding, String role, String size, String first, String last, boolean drawn) {}

  private record Bar(String verdict, String count, String percent) {}

  private record SearchRow(
      SearchSummary search,
      String cases,
      String failures,
      String bound,
      String hits,
      String visits,
      List<Bar> bars) {}

  private record TestCase(
      String name, String promise, String output, String failure, List<FindingSummary> findings) {}

  private SummaryPages() {}

  /**
   * Renders index.html.
   *
   * @param collection all findings in the folder, best first
   * @param drawn tells which of them have a thumbnail
   */
  public static String index(
      Summary summary, List<FindingSummary> collection, Predicate<FindingSummary> drawn) {
    Map<String, Object> model = model(summary);
    model.put("title", "ttfuzz findings");
    int earlier = collection.size() - summary.findings().size();
    model.put("earlier", earlier > 0 ? Text.count(earlier, "finding") : "");
    model.put("groups", groups(collection, drawn));
    return Templates.render("index.html", model);
  }

  public static String markdown(Summary summary) {
    Map<String, Object> model = model(summary);
    List<Group> groups = groups(summary.findings(), finding -> false);
    int more = groups.size() - MOST_CAUSES_IN_MARKDOWN;
    model.put("any", !groups.isEmpty());
    model.put("groups", groups.stream().limit(MOST_CAUSES_IN_MARKDOWN).toList());
    model.put("more", more > 0 ? Text.count(more, "more cause") : "");
    return Templates.render("summary.md", model);
  }

  private static List<Group> groups(
      List<FindingSummary> findings, Predicate<FindingSummary> drawn) {
    return CauseSummary.of(findings).stream()
        .map(
            cause ->
                new Group(
                    cause,
                    cause.smallest().failsTheRun(),
                    cause.shown().stream()
                        .map(shown -> card(shown, cause.role(shown), drawn.test(shown)))
                        .toList(),
                    cause.others().isEmpty()
                        ? ""
                        : Text.count(cause.others().size(), "more finding"),
                    cause.others().stream().map(other -> card(other, "", false)).toList()))
        .toList();
  }

  private static Card card(FindingSummary finding, String role, boolean drawn) {
    return new Card(
        finding,
        role,
        finding.size(),
        minute(finding.firstSeen()),
        minute(finding.lastSeen()),
        drawn);
  }

  /** Renders junit.xml: one test for each search. */
  public static String junit(Summary summary) {
    List<TestCase> tests = new ArrayList<>();
    for (SearchSummary search : summary.searches()) {
      List<FindingSummary> failing =
          summary.findings().stream()
              .filter(finding -> finding.search().equals(search.name()) && finding.failsTheRun())
              .toList();
      String output =
          Text.count(search.cases(), "case") + ", " + Text.count(search.failures(), "failure");
      tests.add(
          new TestCase(
              search.name(),
              search.promise(),
              output,
              summary.problems().getOrDefault(search.name(), ""),
              failing));
    }
    long failures = tests.stream().filter(test -> !test.failure().isEmpty()).count();
    return Templates.render(
        "junit.xml",
        Map.of(
            "tests",
            tests,
            "count",
            tests.size(),
            "failures",
            failures,
            "seconds",
            Text.format("%.3f", summary.seconds())));
  }

  private static Map<String, Object> model(Summary summary) {
    Map<String, Object> model = new HashMap<>();
    model.put("outcome", summary.outcome());
    model.put("expectation", summary.expectation());
    model.put("broken", summary.failed());
    model.put("totals", summary.totals());
    model.put("warnings", summary.warnings());
    model.put("searches", summary.searches().stream().map(SummaryPages::row).toList());
    return model;
  }

  private static SearchRow row(SearchSummary search) {
    long calls = search.calls();
    List<Bar> bars = new ArrayList<>();
    search
        .verdicts()
        .forEach(
            (verdict, count) -> {
              if (count > 0) {
                bars.add(
                    new Bar(
                        verdict,
                        Text.format("%,d", count),
                        Text.format("%.2f", 100.0 * count / calls)));
              }
            });
    return new SearchRow(
        search,
        Text.format("%,d", search.cases()),
        Text.format("%,d", search.failures()),
        search.boundText(),
        search.hitsText(),
        search.visitsText(),
        bars);
  }

  private static String minute(String instant) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
        .format(Instant.parse(instant).atOffset(ZoneOffset.UTC));
  }
}
