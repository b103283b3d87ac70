package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Renders junit.xml. What failed is a failure there, and a search that was not judged an error. */
public final class JunitReport {
  /** Of the three messages, at most one is there. */
  private record TestCase(
      String name,
      String output,
      String failure,
      String error,
      String skipped,
      List<FindingRecord> findings) {}

  private final Summary summary;
  private final List<TestCase> tests = new ArrayList<>();
  private final Map<String, String> unshown;

  private JunitReport(Summary summary) {
    this.summary = summary;
    unshown = new TreeMap<>(summary.problems());
  }

  /**
   * Makes one test for each search and promise, one for each problem that none of those shows, and
   * a skipped one for each finding that could not be rechecked.
   */
  public static String of(Summary summary) {
    return new JunitReport(summary).render();
  }

  private String render() {
    summary.searches().forEach(this::addSearch);
    unshown.forEach(
        (name, problem) -> {
          boolean isTaken = tests.stream().anyMatch(test -> test.name().equals(name));
          add(name, isTaken ? " (earlier findings)" : "", "", problem, failing(name));
        });
    summary
        .notRechecked()
        .forEach(
            (id, reason) ->
                tests.add(new TestCase("recheck " + id, "", "", "", reason, List.of())));
    return Templates.render(
        JunitReport.class,
        "junit.xml",
        Map.of(
            "tests",
            tests,
            "count",
            tests.size(),
            "failures",
            count(TestCase::failure),
            "errors",
            count(TestCase::error),
            "skips",
            count(TestCase::skipped),
            "seconds",
            Text.format("%.3f", summary.seconds())));
  }

  private void addSearch(SearchSummary search) {
    List<FindingRecord> ofSearch = failing(search.name());
    List<FindingRecord> failing =
        ofSearch.stream().filter(finding -> finding.promise().equals(search.promise())).toList();
    boolean isAlone =
        summary.searches().stream().filter(other -> other.name().equals(search.name())).count()
            == 1;
    String withoutFindings =
        isAlone && ofSearch.isEmpty() ? summary.problems().getOrDefault(search.name(), "") : "";
    String problem = failing.isEmpty() ? withoutFindings : failing.get(0).problem();
    List<String> output = new ArrayList<>(search.remarks());
    output.add(
        0,
        Text.format(
            "promise %s: %s, %s",
            search.promise(),
            Text.count(search.cases(), "case"),
            Text.count(search.failures(), "failure")));
    add(
        search.name(),
        isAlone ? "" : " (" + search.promise() + ")",
        String.join("\n", output),
        problem,
        failing);
    if (!problem.isEmpty()) {
      unshown.remove(search.name());
    }
  }

  private void add(
      String name, String suffix, String output, String problem, List<FindingRecord> findings) {
    String whole = problem.isEmpty() ? null : summary.notJudged().get(name);
    tests.add(
        whole == null
            ? new TestCase(name + suffix, output, problem, "", "", findings)
            : new TestCase(
                name + suffix, (whole + "\n" + output).strip(), "", problem, "", findings));
  }

  private long count(Function<TestCase, String> message) {
    return tests.stream().map(message).filter(text -> !text.isEmpty()).count();
  }

  private List<FindingRecord> failing(String search) {
    return summary.findings().stream()
        .filter(finding -> finding.search().equals(search) && finding.failsTheRun())
        .toList();
  }
}
