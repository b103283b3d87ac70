package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** How many findings are new, regressed or fixed in the latest night. */
public record Change(String label, String count, List<CauseSummary> causes) {
  /** Returns the changes that there are, among findings that come best first. */
  public static List<Change> among(List<FindingRecord> findings) {
    List<Change> changes = new ArrayList<>();
    for (String label : List.of("Regressed", "New", "Fixed")) {
      List<FindingRecord> changed =
          findings.stream().filter(finding -> finding.change().equalsIgnoreCase(label)).toList();
      long expected = changed.stream().filter(FindingRecord::expected).count();
      if (!changed.isEmpty()) {
        String note = expected == 0 ? "" : Text.format(" (%,d expected)", expected);
        changes.add(
            new Change(
                label, Text.count(changed.size(), "finding") + note, CauseSummary.of(changed)));
      }
    }
    return changes;
  }

  /**
   * Names a few causes if they are fixed. Open ones have their own entries, which bear the change.
   */
  public String ofWhat() {
    boolean named = causes.get(0).smallest().isFixed() && causes.size() <= 5;
    return named
        ? Text.list(causes.stream().map(CauseSummary::name).toList())
        : Text.count(causes.size(), "cause");
  }
}
