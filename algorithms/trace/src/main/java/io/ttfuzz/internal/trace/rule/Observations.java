package io.ttfuzz.internal.trace.rule;

import java.util.List;
import java.util.Map;

/**
 * What the checker has seen of a trace, or of one case in it.
 *
 * @param firstNode the number of its first node
 * @param mate the score of a mate at the root, or NaN
 * @param unbacked the first of the hits that are not backed
 * @param startsWarm whether its first hits plainly come from searches before it
 * @param use the counts of {@link Use}
 * @param missed an example of each use that was missed, by its stem
 */
public record Observations(
    int firstNode,
    double mate,
    Totals totals,
    List<Unbacked> unbacked,
    KeyFacts keys,
    boolean startsWarm,
    Map<String, Long> use,
    Map<String, String> missed) {
  /** The plain counts. */
  public static final class Totals {
    public long nodes;
    public long stopped;
    public long keyed;
    public long backed;
    public long unbacked;

    /** Hits in nodes that are stopped or partial. */
    public long inSpoiledNodes;

    /** Hits that might have been backed by what the memory did not hold. */
    public long pastMemory;

    /** Hits that look like mates, while the mate score is unknown. */
    public long likeMates;

    /** Leaves that were worth something else than an earlier one with the same text. */
    public long leavesThatDiffer;

    /** Whether the search has ever gone on from a position that had been at its horizon. */
    public boolean deepensLeaves;
  }
}
