package io.ttfuzz.internal.campaign.workers;

import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.core.Tally;
import java.io.Serializable;
import java.util.List;

/**
 * The results of consecutive cases, by their ordinals.
 *
 * @param tallies the counts, in the order of the plan's searches
 * @param nanosLost the part of the time that went to a search that hung or died
 */
public record Block(
    long from, long to, List<Tally> tallies, List<FuzzFailure> failures, long nanos, long nanosLost)
    implements Serializable {}
