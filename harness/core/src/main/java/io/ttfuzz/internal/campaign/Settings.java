package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import java.util.List;

/**
 * What surrounds a run, besides the cases that it runs.
 *
 * @param arguments the command line, for the run's record
 */
public record Settings(
    OutputFolder folder,
    KnownFindings known,
    boolean canary,
    List<String> arguments,
    Interruption interruption) {}
