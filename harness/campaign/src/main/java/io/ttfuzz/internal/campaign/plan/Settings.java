package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import java.util.List;
import java.util.Set;

/**
 * What surrounds a run, besides the cases that it runs.
 *
 * @param toRecheck the findings to replay first
 * @param history what is known of those, and of the output folder's own
 * @param canaries the searches that must have findings; none unless the run asks for a canary
 * @param arguments the command line, for the run's record
 */
public record Settings(
    OutputFolder folder,
    KnownFindings known,
    List<FindingFolder> toRecheck,
    History history,
    Set<String> canaries,
    List<String> arguments,
    Interruption interruption) {}
