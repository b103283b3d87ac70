package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.game.Text;
import java.util.List;
import java.util.Map;

/**
 * The result of a run, or of several collected: summary.json.
 *
 * @param seed the seed; "mixed" if collected runs differ in it
 * @param seconds the time spent fuzzing, without shrinking and reporting
 * @param problems why a search fails the run, by its name
 */
public record Summary(
    int format,
    String seed,
    long cases,
    double seconds,
    List<SearchSummary> searches,
    List<FindingSummary> findings,
    Map<String, String> problems,
    List<String> warnings) {
  public static final int FORMAT = 1;

  public boolean failed() {
    return !problems.isEmpty();
  }

  public String outcome() {
    List<String> reasons =
        problems.entrySet().stream()
            .map(problem -> problem.getKey() + " " + problem.getValue())
            .toList();
    if (failed()) {
      return "Failed: " + String.join("; ", reasons) + ".";
    }
    return findings.stream().anyMatch(FindingSummary::accepted)
        ? "No new finding broke a promise."
        : "No promise was broken.";
  }

  public String totals() {
    String pace = seconds > 0 && cases > 1 ? Text.format(" (%,.0f a second)", cases / seconds) : "";
    return Text.format("%s in %.1f s%s, seed %s", Text.count(cases, "case"), seconds, pace, seed);
  }
}
