package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The result of a run, or of several collected: summary.json.
 *
 * @param seed the seed; "mixed" if collected runs differ in it
 * @param seconds the time spent fuzzing, without shrinking and reporting
 * @param outcome the label of its {@link #status}
 * @param problems why a search keeps the run from passing, by its name
 * @param notJudged those of the problems that are no failure, but a lack of evidence
 * @param notRechecked why a recheck could not tell whether a finding is fixed, by its id
 */
public record Summary(
    int format,
    String outcome,
    String seed,
    long cases,
    double seconds,
    List<SearchSummary> searches,
    List<FindingRecord> findings,
    Map<String, String> problems,
    Map<String, String> notJudged,
    Map<String, String> notRechecked,
    List<String> warnings) {
  public static final int FORMAT = 1;

  /** The key of the problem that an error, and no search, has caused. */
  public static final String THE_RUN = "the run";

  private static final int MOST_NAMED = 3;

  public Summary {
    outcome = Text.label(status(problems, notJudged));
  }

  /** Returns the summary to show, whose commands work where ttfuzz now runs. */
  public Summary localized() {
    return new Summary(
        format,
        outcome,
        seed,
        cases,
        seconds,
        searches,
        findings.stream().map(FindingRecord::localized).toList(),
        problems,
        notJudged,
        notRechecked,
        warnings);
  }

  public List<FindingRecord> open() {
    return findings.stream().filter(finding -> !finding.isFixed()).toList();
  }

  public Status status() {
    return status(problems, notJudged);
  }

  private static Status status(Map<String, String> problems, Map<String, String> notJudged) {
    if (problems.isEmpty()) {
      return Status.PASSED;
    }
    return notJudged.keySet().containsAll(problems.keySet()) ? Status.NOT_JUDGED : Status.FAILED;
  }

  /** Says how the run stands, and why. */
  public String conclusion() {
    // An error that ended the run is why its searches were not judged.
    Predicate<String> isUnjudged =
        notJudged.containsKey(THE_RUN) ? THE_RUN::equals : notJudged::containsKey;
    String passed =
        open().stream().anyMatch(FindingRecord::accepted)
            ? "No new finding broke a promise."
            : "No promise was broken.";
    return ((problems.isEmpty() ? passed : "")
            + listed("Failed", name -> !notJudged.containsKey(name))
            + listed("Not judged", isUnjudged)
            + (notRechecked.isEmpty()
                ? ""
                : " "
                    + Text.count(notRechecked.size(), "earlier finding")
                    + " could not be rechecked."))
        .strip();
  }

  private String listed(String title, Predicate<String> names) {
    List<String> reasons =
        problems.entrySet().stream()
            .filter(problem -> names.test(problem.getKey()))
            .map(problem -> problem.getKey() + " " + problem.getValue())
            .toList();
    return reasons.isEmpty() ? "" : " " + title + ": " + String.join("; ", reasons) + ".";
  }

  /** Says why findings that fail nothing are there, or is empty if there are none. */
  public String expectation() {
    List<FindingRecord> expected = open().stream().filter(FindingRecord::expected).toList();
    List<String> names = expected.stream().map(FindingRecord::search).distinct().sorted().toList();
    List<String> known =
        expected.stream()
            .map(
                finding ->
                    Kinds.ALL.stream()
                        .flatMap(
                            kind -> kind.knownFlaw(finding.search(), finding.promised()).stream())
                        .findFirst()
                        .orElse(""))
            .distinct()
            .toList();
    if (known.size() == 1 && !known.get(0).isEmpty()) {
      return known.get(0);
    }
    String whose =
        names.size() > MOST_NAMED ? Text.format("%d searches", names.size()) : Text.list(names);
    return names.isEmpty()
        ? ""
        : "The findings marked 'expected', of "
            + whose
            + ", have no witness, but fail nothing since the promise allows them.";
  }

  /** Says what the cases reached, unless the run failed or its kinds do not count that. */
  public String reach() {
    return searches.stream()
        .filter(any -> status() != Status.FAILED)
        .flatMap(search -> Kinds.reach(search.counts()).stream())
        .collect(Collectors.joining(" "));
  }

  public String totals() {
    String pace =
        seconds > 0 && cases > 1 && cases >= seconds
            ? Text.format(" (%,.0f a second)", cases / seconds)
            : "";
    return Text.format("%s in %.1f s%s, seed %s", Text.count(cases, "case"), seconds, pace, seed);
  }
}
