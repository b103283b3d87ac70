package io.ttfuzz.internal.summary;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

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

  /** The key of the problem that an error, and no search, has caused. */
  public static final String THE_RUN = "the run";

  private static final int MOST_NAMED = 3;

  /** Returns the summary to show, whose commands work where ttfuzz now runs. */
  public Summary localized() {
    return new Summary(
        format,
        seed,
        cases,
        seconds,
        searches,
        findings.stream().map(FindingSummary::localized).toList(),
        problems,
        warnings);
  }

  /** Returns the summary of a run that an error has ended, so that no page says it passed. */
  public Summary endedBy(Throwable error) {
    Map<String, String> more = new TreeMap<>(problems);
    String reason = Objects.requireNonNullElseGet(error.getMessage(), error::toString);
    more.put(
        THE_RUN,
        "was ended by an error: " + reason.lines().findFirst().orElse("").replaceFirst("\\.$", ""));
    return new Summary(format, seed, cases, seconds, searches, findings, more, warnings);
  }

  public List<FindingSummary> open() {
    return findings.stream().filter(finding -> !finding.isFixed()).toList();
  }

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
    return open().stream().anyMatch(FindingSummary::accepted)
        ? "No new finding broke a promise."
        : "No promise was broken.";
  }

  /** Says why findings that fail nothing are there, or is empty if there are none. */
  public String expectation() {
    List<FindingSummary> expected = open().stream().filter(FindingSummary::expected).toList();
    List<String> names = expected.stream().map(FindingSummary::search).distinct().sorted().toList();
    if (names.equals(List.of("ttm"))
        && expected.stream().allMatch(finding -> finding.promised() == Promise.BRACKET)) {
      return "ttfuzz found the paper's counterexample again, a value of Marsland's search (ttm) that no witness justifies; that is expected, since ttm promises only the weaker 'bracket'.";
    }
    String whose =
        names.size() > MOST_NAMED ? Text.format("%d searches", names.size()) : Text.list(names);
    return names.isEmpty()
        ? ""
        : "The findings marked 'expected', of "
            + whose
            + ", have no witness, but fail nothing since the promise allows them.";
  }

  public String totals() {
    String pace = seconds > 0 && cases > 1 ? Text.format(" (%,.0f a second)", cases / seconds) : "";
    return Text.format("%s in %.1f s%s, seed %s", Text.count(cases, "case"), seconds, pace, seed);
  }
}
