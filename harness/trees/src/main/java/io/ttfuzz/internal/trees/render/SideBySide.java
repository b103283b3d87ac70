package io.ttfuzz.internal.trees.render;

import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.trees.explain.Listing;
import java.util.List;
import java.util.Optional;

/**
 * The search's listing beside a sound one's.
 *
 * @param difference the number of the first statement that differs; empty if none does
 */
record SideBySide(List<Column> columns, String difference, boolean seesInside) {
  private static final int MOST_ROWS = 1500;

  record Column(String name, List<Listing.Row> rows) {}

  /** Returns the two, unless the run is too long for a page. */
  static Optional<SideBySide> of(Evidence evidence, Recording ofSoundSearch) {
    boolean seesInside = !evidence.ownsTable();
    if (!evidence.recording().complete() || !ofSoundSearch.complete()) {
      return Optional.empty();
    }
    Listing own = new Listing(evidence, evidence.recording());
    Listing sound = new Listing(evidence, ofSoundSearch);
    int difference = own.firstDifference(sound);
    List<Column> columns =
        List.of(
            new Column(evidence.search(), own.marking(difference)),
            new Column("A correct search", sound.marking(difference)));
    return Optional.of(
            new SideBySide(
                columns, difference == 0 ? "" : Integer.toString(difference), seesInside))
        .filter(any -> columns.stream().allMatch(column -> column.rows().size() <= MOST_ROWS));
  }
}
