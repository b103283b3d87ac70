package io.ttfuzz.internal.trace.name;

import io.ttfuzz.internal.trace.rule.Cause;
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
 * @param mayLackNow how many of them a missing {@code now} would explain
 */
public record Shares(Map<Cause, Long> alone, long mayLackNow, long judged, boolean sawNow) {
  public static final Shares NONE = new Shares(Map.of(), 0, 0, false);

  private static final int PARTS_TO_BE_NAMED = 10;
  private static final int HITS_PER_LACK_OF_NOW = 20;

  public static Shares of(List<Unbacked> hits, long judged, boolean sawNow) {
    return new Shares(
        hits.stream().collect(Collectors.groupingBy(Unbacked::cause, Collectors.counting())),
        hits.stream().filter(Unbacked::mayLackNow).count(),
        judged,
        sawNow);
  }

  Shares plus(Shares other) {
    Map<Cause, Long> sum = new HashMap<>(alone);
    other.alone.forEach((cause, count) -> sum.merge(cause, count, Long::sum));
    return new Shares(
        sum, mayLackNow + other.mayLackNow, judged + other.judged, sawNow || other.sawNow);
  }

  boolean names(Cause cause) {
    return cause != Cause.UNBACKED_HIT
        && PARTS_TO_BE_NAMED * alone.getOrDefault(cause, 0L) >= all();
  }

  boolean asksForNow() {
    return !sawNow && mayLackNow == all() && HITS_PER_LACK_OF_NOW * all() < judged;
  }

  private long all() {
    return alone.values().stream().mapToLong(Long::longValue).sum();
  }
}
