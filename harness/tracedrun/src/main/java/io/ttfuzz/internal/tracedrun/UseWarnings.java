package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.check.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how well a table is used, from the counts of any number of traces. */
record UseWarnings(Map<String, Long> counts, Map<String, String> examples) {
  private static final int LEAST_TO_WARN = 300;
  private static final int LEAST_TO_EXPLAIN = 50;
  private static final double LEAST_OF_CUTOFFS = 0.15;
  private static final double LEAST_OF_MOVES = 0.35;
  private static final double MOST_BY_ACCIDENT = 0.001;

  static Stream<String> names() {
    return Stream.of(Use.values())
        .flatMap(
            use ->
                Stream.of(Use.Age.values())
                    .flatMap(age -> Stream.of(use.opportunities(age), use.taken(age))));
  }

  /** Returns the share that was taken of each kind of opportunity that there was. */
  Map<String, Double> shares() {
    Map<String, Double> shares = new LinkedHashMap<>();
    Stream.of(Use.values())
        .filter(use -> opportunities(use, Use.Age.ANY) > 0)
        .forEach(use -> shares.put(use.stem, Math.round(1000 * share(use, Use.Age.ANY)) / 1000.0));
    return shares;
  }

  String sentence() {
    List<String> cutoffs =
        Stream.of(Use.FAIL_HIGH, Use.FAIL_LOW, Use.EQUAL_DEPTH)
            .filter(use -> opportunities(use, Use.Age.ANY) > 0)
            .map(
                use ->
                    percent(use)
                        + (use == Use.FAIL_HIGH
                            ? " of fail-highs"
                            : use == Use.FAIL_LOW ? " of fail-lows" : " at equal depth"))
            .toList();
    return (cutoffs.isEmpty()
            ? "no null window came again that a table could have settled"
            : "of the cutoffs that a perfect table would give, it took " + Text.list(cutoffs))
        + (opportunities(Use.REFUTATION, Use.Age.ANY) == 0
            ? ""
            : "; a known refutation was among its first two moves in " + percent(Use.REFUTATION));
  }

  List<String> warnings() {
    List<Use> low =
        Stream.of(Use.values())
            .filter(
                use ->
                    opportunities(use, Use.Age.ANY) >= LEAST_TO_WARN
                        && share(use, Use.Age.ANY) < least(use))
            .toList();
    // Where the other cutoffs are as rare, the depth is not what stops them.
    boolean isByDepth =
        low.contains(Use.EQUAL_DEPTH)
            && Stream.of(Use.FAIL_HIGH, Use.FAIL_LOW)
                .allMatch(use -> share(use, Use.Age.ANY) > 2 * share(Use.EQUAL_DEPTH, Use.Age.ANY));
    return low.stream()
        .filter(
            use ->
                isByDepth
                    ? use != Use.FAIL_HIGH && use != Use.FAIL_LOW
                    : use != Use.EQUAL_DEPTH
                        || !(low.contains(Use.FAIL_HIGH) || low.contains(Use.FAIL_LOW)))
        .filter(use -> use != Use.LATE_REFUTATION || !low.contains(Use.REFUTATION))
        .filter(use -> !isLowOnlyAcrossCalls(use) || seemsEmptied())
        .map(use -> excuse(use).orElseGet(() -> warning(use)))
        .distinct()
        .toList();
  }

  private boolean isLowOnlyAcrossCalls(Use use) {
    long older = opportunities(use, Use.Age.OLDER_CALL);
    long inCall = opportunities(use, Use.Age.ANY) - older;
    return older >= LEAST_TO_EXPLAIN
        && inCall >= LEAST_TO_EXPLAIN
        && share(use, Use.Age.OLDER_CALL) < least(use) / 3
        && (double) (taken(use, Use.Age.ANY) - taken(use, Use.Age.OLDER_CALL))
            >= least(use) * (double) inCall;
  }

  /**
   * A table that passes over most old entries, as for their level of selectivity, still uses some.
   */
  private boolean seemsEmptied() {
    return Stream.of(Use.FAIL_HIGH, Use.FAIL_LOW, Use.EQUAL_DEPTH)
        .allMatch(use -> share(use, Use.Age.OLDER_CALL) < MOST_BY_ACCIDENT);
  }

  private Optional<String> excuse(Use use) {
    if (isLowOnlyAcrossCalls(use)) {
      return Optional.of(
          "its table seems to be emptied for each call, so it saves less work than it could");
    }
    // Other heuristics can find a recent refutation, so only the cutoffs tell.
    boolean isCrowded =
        Stream.of(Use.FAIL_HIGH, Use.FAIL_LOW, least(use) == LEAST_OF_CUTOFFS ? use : Use.FAIL_HIGH)
            .allMatch(
                each ->
                    opportunities(each, Use.Age.RECENT) >= LEAST_TO_EXPLAIN
                        && share(each, Use.Age.RECENT)
                            >= Math.max(2 * LEAST_OF_CUTOFFS, 1.5 * share(each, Use.Age.ANY)));
    return Optional.of(
            "its table seems to be crowded: it has what was searched just before, and has lost much of the rest")
        .filter(any -> isCrowded);
  }

  private String warning(Use use) {
    String of = Text.format("only %s of %,d", percent(use), opportunities(use, Use.Age.ANY));
    return switch (use) {
          case FAIL_HIGH ->
              "its table cut off "
                  + of
                  + " nodes that had failed high before; look at whether lower bounds are stored and used";
          case FAIL_LOW ->
              "its table cut off "
                  + of
                  + " nodes that had failed low before; look at whether upper bounds are stored and used";
          case EQUAL_DEPTH ->
              "its table cut off "
                  + of
                  + " nodes that had been searched to just the same depth; look for > in place of >= in the check of the depth";
          case REFUTATION ->
              "a known refutation was among its first two moves in "
                  + of
                  + " nodes; look at whether the table's move is tried first";
          case LATE_REFUTATION ->
              "a refutation that it had found late was among its first two moves in "
                  + of
                  + " nodes that came again; look at whether the table's move is tried first";
        }
        + Stream.ofNullable(examples.get(use.stem))
            .map(example -> ". For example, " + example)
            .collect(Collectors.joining());
  }

  private static double least(Use use) {
    return use == Use.REFUTATION || use == Use.LATE_REFUTATION ? LEAST_OF_MOVES : LEAST_OF_CUTOFFS;
  }

  private String percent(Use use) {
    return Text.format("%.0f%%", 100 * share(use, Use.Age.ANY));
  }

  private double share(Use use, Use.Age age) {
    return (double) taken(use, age) / (double) Math.max(1, opportunities(use, age));
  }

  private long opportunities(Use use, Use.Age age) {
    return counts.getOrDefault(use.opportunities(age), 0L);
  }

  private long taken(Use use, Use.Age age) {
    return counts.getOrDefault(use.taken(age), 0L);
  }
}
