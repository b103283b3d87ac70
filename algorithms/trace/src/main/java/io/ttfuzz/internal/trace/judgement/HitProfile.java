package io.ttfuzz.internal.trace.judgement;

import java.util.HashMap;
import java.util.Map;

/**
 * How the unbacked hits of a search are made up, and what else of it decides their names. A few of
 * one bug's always fit another cause, so one short case can mislead.
 *
 * @param alone how many each cause explains alone
 * @param unexplained how many have a value that no search of their position accounts for
 * @param mayLackNow how many of them a missing {@code now} would explain
 * @param deepensLeaves whether it has gone on from a position that had been at its horizon
 */
public record HitProfile(
    Map<TraceCause, Long> alone,
    long unexplained,
    long mayLackNow,
    long judged,
    boolean sawNow,
    boolean deepensLeaves) {
  public static final HitProfile NONE = new HitProfile(Map.of(), 0, 0, 0, false, false);

  private static final int PARTS_TO_BE_NAMED = 10;
  public static final int HITS_PER_LACK_OF_NOW = 20;

  public HitProfile plus(HitProfile other) {
    Map<TraceCause, Long> sum = new HashMap<>(alone);
    other.alone.forEach((cause, count) -> sum.merge(cause, count, Long::sum));
    return new HitProfile(
        sum,
        unexplained + other.unexplained,
        mayLackNow + other.mayLackNow,
        judged + other.judged,
        sawNow || other.sawNow,
        deepensLeaves || other.deepensLeaves);
  }

  /**
   * Tells whether a cause explains a tenth of the hits. Where values are few, many hits of any bug
   * have that of some earlier search, so one that goes by the value must also outnumber the
   * unexplained.
   */
  public boolean names(TraceCause cause) {
    long own = alone.getOrDefault(cause, 0L);
    boolean goesByValue = cause != TraceCause.OTHER_NODES_ENTRY && cause != TraceCause.EMPTY_SLOT;
    // Few cases stop a search, and one wrong mate spreads far. It must not drown that other bug.
    long apart =
        cause == TraceCause.STORED_AFTER_STOP
            ? alone.getOrDefault(TraceCause.MATE_DISTANCE, 0L)
            : 0;
    return cause != TraceCause.UNBACKED_HIT
        && PARTS_TO_BE_NAMED * own >= all() - apart
        && !(goesByValue && own <= unexplained);
  }

  public boolean asksForNow() {
    return !sawNow && mayLackNow == all() && HITS_PER_LACK_OF_NOW * all() < judged;
  }

  public long all() {
    return alone.values().stream().mapToLong(Long::longValue).sum();
  }
}
