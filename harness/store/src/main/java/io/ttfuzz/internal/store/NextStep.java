package io.ttfuzz.internal.store;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.kind.Kinds;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.util.Comparator;
import java.util.Optional;

/** What a run that is not judged, or that saw little, should end with. */
public final class NextStep {
  static final String LONGER = "Run it for longer, with --time or more --cases.";

  private NextStep() {}

  /**
   * Returns the one thing to do that would see more. A run that failed has its finding for that,
   * and one in doubt its question.
   */
  public static Optional<String> of(Summary summary) {
    return summary.searches().stream()
        .filter(
            search ->
                summary.status() != Status.FAILED
                    && search.unexpected() == 0
                    && !summary.notJudged().containsKey(Summary.THE_RUN))
        .sorted(Comparator.comparing(search -> !summary.notJudged().containsKey(search.name())))
        .flatMap(search -> of(search, summary.notJudged().containsKey(search.name())).stream())
        .findFirst();
  }

  private static Optional<String> of(SearchSummary search, boolean isUnjudged) {
    if (search.coverage().filter(known -> known.level() == Coverage.Level.IN_DOUBT).isPresent()) {
      return Optional.empty();
    }
    return Kinds.nextStep(search.counts())
        .or(() -> Summaries.littleSeen(search).map(Summaries.LittleSeen::nextStep))
        .or(() -> Optional.of(LONGER).filter(any -> isUnjudged));
  }
}
