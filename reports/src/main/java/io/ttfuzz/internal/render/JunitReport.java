package io.ttfuzz.internal.render;

import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.summary.FindingSummary;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Renders junit.xml. It has a failure if and only if the summary has a problem. */
public final class JunitReport {
  private record TestCase(
      String name, String output, String failure, List<FindingSummary> findings) {}

  private JunitReport() {}

  /**
   * Makes one test for each search and promise, and one for each problem that none of those shows.
   */
  public static String of(Summary summary) {
    List<TestCase> tests = new ArrayList<>();
    Map<String, String> unshown = new TreeMap<>(summary.problems());
    for (SearchSummary search : summary.searches()) {
      List<FindingSummary> ofSearch = failing(summary, search.name());
      List<FindingSummary> failing =
          ofSearch.stream().filter(finding -> finding.promise().equals(search.promise())).toList();
      boolean isAlone =
          summary.searches().stream().filter(other -> other.name().equals(search.name())).count()
              == 1;
      String problem =
          isAlone && ofSearch.isEmpty() ? summary.problems().getOrDefault(search.name(), "") : "";
      String failure = failing.isEmpty() ? problem : "broke its promise (" + search.promise() + ")";
      String counts =
          Text.count(search.cases(), "case") + ", " + Text.count(search.failures(), "failure");
      tests.add(
          new TestCase(
              search.name() + (isAlone ? "" : " (" + search.promise() + ")"),
              "promise " + search.promise() + ": " + counts,
              failure,
              failing));
      if (!failure.isEmpty()) {
        unshown.remove(search.name());
      }
    }
    unshown.forEach(
        (name, problem) -> {
          boolean isTaken = tests.stream().anyMatch(test -> test.name().equals(name));
          tests.add(
              new TestCase(
                  isTaken ? name + " (earlier findings)" : name,
                  "",
                  problem,
                  failing(summary, name)));
        });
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

  private static List<FindingSummary> failing(Summary summary, String search) {
    return summary.findings().stream()
        .filter(finding -> finding.search().equals(search) && finding.failsTheRun())
        .toList();
  }
}
