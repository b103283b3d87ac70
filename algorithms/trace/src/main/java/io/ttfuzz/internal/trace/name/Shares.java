package io.ttfuzz.internal.trace.name;

import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.trace.rule.Unbacked;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How the unbacked hits of a search are made up. A few of one bug's always fit another cause, so
 * one short case can mislead.
 *
 * @param alone how many each cause explains alone
 * @param unexplained how many have a value that no search of their position accounts for
 * @param mayLackNow how many of them a missing {@code now} would explain
 */
public record Shares(
    Map<Cause, Long> alone, long unexplained, long mayLackNow, long judged, boolean sawNow) {
  public static final Shares NONE = new Shares(Map.of(), 0, 0, 0, false);

  private static final int PARTS_TO_BE_NAMED = 10;
  private static final int HITS_PER_LACK_OF_NOW = 20;

  /** Takes them from a trace that is not judged itself. */
  public static Shares of(Observations seen, boolean sawNow) {
    return of(
        Naming.suspects(seen).stream().filter(hit -> hit.mayHaveFinished().isEmpty()).toList(),
        seen.totals().backed + seen.unbacked().size(),
        sawNow);
  }

  static Shares of(List<Unbacked> hits, long judged, boolean sawNow) {
    return new Shares(
        hits.stream().collect(Collectors.groupingBy(Unbacked::cause, Collectors.counting())),
        hits.stream()
            .filter(hit -> hit.fits().isEmpty() || hit.cause() == Cause.OTHER_NODES_ENTRY)
            .count(),
        hits.stream().filter(Unbacked::mayLackNow).count(),
        judged,
        sawNow);
  }

  public Shares plus(Shares other) {
    Map<Cause, Long> sum = new HashMap<>(alone);
    other.alone.forEach((cause, count) -> sum.merge(cause, count, Long::sum));
    return new Shares(
        sum,
        unexplained + other.unexplained,
        mayLackNow + other.mayLackNow,
        judged + other.judged,
        sawNow || other.sawNow);
  }

  /**
   * Where values are few, many hits of any bug have that of some earlier search. Most then have
   * none.
   */
  boolean names(Cause cause) {
    long own = alone.getOrDefault(cause, 0L);
    boolean goesByValue = cause != Cause.OTHER_NODES_ENTRY && cause != Cause.EMPTY_SLOT;
    return cause != Cause.UNBACKED_HIT
        && PARTS_TO_BE_NAMED * own >= all()
        && !(goesByValue && own <= unexplained);
  }

  boolean asksForNow() {
    return !sawNow && mayLackNow == all() && HITS_PER_LACK_OF_NOW * all() < judged;
  }

  private long all() {
    return alone.values().stream().mapToLong(Long::longValue).sum();
  }
}
