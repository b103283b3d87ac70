package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.owngame.inquiry.Counts;
import io.ttfuzz.internal.owngame.planted.PlantedBug;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a pass on a user's game needs. docs/performance.md has the measurement that chose the
 * numbers.
 */
public final class Floor {
  /** The counts that only the floor needs. */
  public static final Set<String> COUNTS =
      Stream.concat(
              Stream.of(
                  Counts.SHARP_CASES,
                  Counts.SHARP_REGIONS,
                  Counts.IN_WHOLE_GAME,
                  Counts.TRACED_CASES,
                  Counts.PRUNING),
              Stream.of(PlantedBug.values()).map(bug -> bug.count))
          .collect(Collectors.toSet());

  static final int SHARP_CASES = 100;
  static final int SHARP_REGIONS = 12;

  private static final String INSTEAD =
      "A trace would have the search judged in any position. To audit the key alone, drop 'search' from the adapter";

  private Floor() {}

  /** Weighs the counts of a run, if its adapter has a search. */
  public static Optional<Coverage> of(Map<String, Long> counts, Map<String, String> examples) {
    if (Stream.of(Counts.SHARP_CASES, Counts.TRACED_CASES, Counts.PRUNING)
        .noneMatch(counts::containsKey)) {
      return Optional.empty();
    }
    ToLongFunction<String> count = name -> counts.getOrDefault(name, 0L);
    Coverage regions = ofRegions(count);
    return Optional.of(
        TraceCoverage.coverage(counts, examples)
            .map(trace -> withTrace(regions, TraceCoverage.heldToFloor(trace, counts)))
            .orElseGet(() -> withoutTrace(regions, count)));
  }

  /** Returns what would get a run above the floor, or have its search judged at all. */
  static Optional<String> nextStep(Map<String, Long> counts) {
    Optional<Coverage> coverage = of(counts, Map.of());
    if (coverage.isEmpty()) {
      return Optional.of(
              "Only the key and the undo were judged. Give the adapter a 'search' to have that judged too.")
          .filter(any -> counts.containsKey(Counts.POSITIONS) && !counts.containsKey(Counts.CALLS));
    }
    return coverage
        .filter(Coverage::wantsMore)
        .map(
            known ->
                known.level() == Coverage.Level.THIN
                    ? TraceCoverage.LONGER
                    : "Without a trace, ttfuzz judges a search only in small endgames. "
                        + TraceCoverage.HOW_TO_TRACE);
  }

  /** Either judge can earn the pass. */
  private static Coverage withTrace(Coverage regions, Coverage trace) {
    boolean hasSharpCases = regions.level() != Coverage.Level.NONE;
    boolean isEarnedByRegions =
        trace.level() == Coverage.Level.THIN && regions.level() == Coverage.Level.ENOUGH;
    return new Coverage(
        isEarnedByRegions ? Coverage.Level.ENOUGH : trace.level(),
        isEarnedByRegions ? "" : trace.lack(),
        trace.progress(),
        (hasSharpCases ? regions.meaning() + ". By its trace, " : "") + trace.meaning(),
        Stream.concat(regions.told().stream(), trace.told().stream()).collect(Collectors.toSet()),
        trace.warnings(),
        trace.shares(),
        trace.columns());
  }

  private static Coverage withoutTrace(Coverage regions, ToLongFunction<String> count) {
    if (count.applyAsLong(Counts.PRUNING) > 0) {
      return new Coverage(
          Coverage.Level.IN_DOUBT,
          "says 'prunes', so only its trace can be judged, and it prints none. 'ttfuzz init LANGUAGE --trace' shows how",
          "",
          "",
          regions.told());
    }
    return regions;
  }

  private static Coverage ofRegions(ToLongFunction<String> count) {
    long cases = count.applyAsLong(Counts.SHARP_CASES);
    long regions = count.applyAsLong(Counts.SHARP_REGIONS);
    boolean isWhole = count.applyAsLong(Counts.IN_WHOLE_GAME) > 0;
    String progress =
        Text.format(
            "%,d of %d sharp cases, in %,d of %d regions",
            cases, SHARP_CASES, regions, SHARP_REGIONS);
    Coverage.Level level =
        isWhole || (cases >= SHARP_CASES && regions >= SHARP_REGIONS)
            ? Coverage.Level.ENOUGH
            : cases > 0 ? Coverage.Level.THIN : Coverage.Level.NONE;
    String lack =
        switch (level) {
          case ENOUGH -> "";
          case THIN ->
              Text.format(
                  "had %s in %s, and a sure pass needs %d in %d. Give it more time or more cases",
                  Text.count(cases, "sharp case"),
                  Text.count(regions, "region"),
                  SHARP_CASES,
                  SHARP_REGIONS);
          case NONE, IN_DOUBT ->
              count.applyAsLong(Counts.CALLS) > 0
                  ? "had no sharp case, which is one that would catch a planted bug of the table. More time may find some. "
                      + INSTEAD
                  : "has a search that was never called"
                      + (count.applyAsLong(Counts.REGIONS) > 0
                          ? ". Give it more cases"
                          : ", since no small endgame without a cycle was found. " + INSTEAD);
        };
    Set<String> told = new HashSet<>(COUNTS);
    told.removeAll(Set.of(Counts.SHARP_CASES, Counts.SHARP_REGIONS));

    return new Coverage(level, lack, progress, meaning(count, isWhole), told);
  }

  private static String meaning(ToLongFunction<String> count, boolean isWhole) {
    List<String> caught =
        Stream.of(PlantedBug.values())
            .filter(bug -> count.applyAsLong(bug.count) > 0)
            .map(bug -> bug.words + " (" + Text.count(count.applyAsLong(bug.count), "case") + ")")
            .toList();
    List<String> missed =
        Stream.of(PlantedBug.values())
            .filter(bug -> count.applyAsLong(bug.count) == 0)
            .map(bug -> bug.words)
            .toList();
    return (isWhole ? "the whole game fits in one region, and these cases" : "these cases")
        + (caught.isEmpty()
            ? " would have caught none of the planted bugs"
            : " would have caught these planted bugs: "
                + Text.list(caught)
                + (missed.isEmpty() ? "" : "; but not " + String.join(", nor ", missed)));
  }
}
