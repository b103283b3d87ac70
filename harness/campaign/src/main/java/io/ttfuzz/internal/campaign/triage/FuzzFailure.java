package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.core.Failure;
import java.io.Serializable;

/**
 * A failing case that may be shrunk, by its index in the run and its search's place in the plan.
 *
 * @param alone whether it is picked apart from the others, as one call from an empty table
 */
public record FuzzFailure(long index, int subject, Failure symptom, boolean alone)
    implements Serializable {}
