package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.store.FindingFolder;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import java.util.List;
import java.util.Map;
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
    Interruption interruption) {
  /**
   * Starts the searches. If one cannot start, neither a page of an earlier run nor {@code collect}
   * is left to say "passed".
   */
  public Drivers start(Plan plan) {
    try {
      return new Drivers(plan.targets());
    } catch (BadInputException e) {
      BadInputException error =
          interruption.isRequested()
              ? new BadInputException("interrupted while the search was starting", e)
              : e;
      List<SearchSummary> searches =
          plan.targets().subjects().stream()
              .map(subject -> Summaries.of(subject.name(), subject.promise(), 0, new Tally(), 0))
              .toList();
      Summary summary =
          Summaries.of(
                  plan.seed().toString(), 0, 0, searches, searches, List.of(), Set.of(), List.of())
              .withNotJudged(Summaries.notJudged(searches), Map.of())
              .endedBy(error);
      folder.save(RunRecord.begin(arguments, summary).updatedTo("interrupted", Map.of(), summary));
      folder.publish(summary);
      throw error;
    }
  }
}
