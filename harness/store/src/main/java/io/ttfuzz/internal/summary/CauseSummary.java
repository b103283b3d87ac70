package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings of one cause. Those of another place in the source are another bug.
 *
 * @param smallest the one with the fewest nodes, of those that need attention most
 * @param shortest the one of those with the fewest steps, which may be the same
 * @param others the rest, best first
 */
public record CauseSummary(
    String name, FindingRecord smallest, FindingRecord shortest, List<FindingRecord> others) {
  /** Groups findings that come best first. The causes come in the order of their best findings. */
  public static List<CauseSummary> of(List<FindingRecord> findings) {
    Map<List<String>, List<FindingRecord>> byCause = new LinkedHashMap<>();
    findings.forEach(
        finding ->
            byCause
                .computeIfAbsent(
                    List.of(finding.cause(), finding.phase(), finding.place()),
                    any -> new ArrayList<>())
                .add(finding));
    return byCause.entrySet().stream()
        .map(cause -> of(cause.getKey().get(0), cause.getValue()))
        .toList();
  }

  private static CauseSummary of(String name, List<FindingRecord> findings) {
    FindingRecord smallest =
        Collections.min(
            findings,
            FindingRecord.MOST_TELLING_FIRST
                .thenComparingInt(FindingRecord::nodes)
                .thenComparingInt(FindingRecord::steps));
    FindingRecord shortest =
        Collections.min(
            findings,
            FindingRecord.MOST_TELLING_FIRST
                .thenComparingInt(FindingRecord::steps)
                .thenComparingInt(FindingRecord::nodes));
    return new CauseSummary(
        name,
        smallest,
        shortest,
        findings.stream()
            .filter(finding -> !finding.equals(smallest) && !finding.equals(shortest))
            .toList());
  }

  /** Returns the smallest finding, and the shortest if that is another. */
  public List<FindingRecord> shown() {
    return smallest.equals(shortest) ? List.of(smallest) : List.of(smallest, shortest);
  }

  public List<FindingRecord> all() {
    return Stream.concat(shown().stream(), others.stream()).toList();
  }

  /** Counts the others, if there are any. */
  public String more() {
    return others.isEmpty() ? "" : Text.count(others.size(), "more finding");
  }

  /** Says why one of those is shown. */
  public String role(FindingRecord shown) {
    return shown.equals(smallest) ? "smallest" : "fewest calls";
  }

  public String standing() {
    return smallest.standingAndRepeat();
  }

  /** Says how many of its findings are new or regressed, such as "2 new", or nothing. */
  public String news() {
    return Change.among(all()).stream()
        .map(
            change ->
                change.count().split(" ", 2)[0] + " " + change.label().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  public String count() {
    return Text.count(shown().size() + others.size(), "finding");
  }
}
