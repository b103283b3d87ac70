package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.store.StoredFinding;
import io.ttfuzz.internal.store.Summaries;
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
    List<StoredFinding> toRecheck,
    History history,
    Set<String> canaries,
    List<String> arguments,
    Interruption interruption) {
  /**
   * Starts the searches. If one cannot start, no page of an earlier run is left to say "passed".
   */
  public Investigators start(List<Arena> arenas, String seed) {
    try {
      return new Investigators(arenas);
    } catch (BadInputException e) {
      folder.publish(
          Summaries.of(seed, 0, 0, List.of(), List.of(), Set.of(), List.of()).endedBy(e));
      throw e;
    }
  }
}
