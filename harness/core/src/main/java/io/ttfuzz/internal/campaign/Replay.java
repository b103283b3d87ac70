package io.ttfuzz.internal.campaign;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Subject;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.util.ArrayList;
import java.util.List;

/** Runs one case as a campaign would: it is judged, shrunk, saved and summed up. */
public final class Replay {
  private Replay() {}

  public static Summary run(Token token, Case given, List<Subject> subjects, Settings settings) {
    List<SearchSummary> searches = new ArrayList<>();
    long nanos = 0;
    try (Triage triage = new Triage(settings.folder(), settings.known())) {
      for (Subject subject : subjects) {
        Examiner examiner = triage.examiner(subject);
        Case source = examiner.fitted(given);
        long start = System.nanoTime();
        Failure failure = examiner.failure(source);
        nanos += System.nanoTime() - start;
        if (failure instanceof Failure.NoAnswer && settings.interruption().follows()) {
          break;
        }
        searches.add(Summaries.of(subject, 1, examiner.takeTally()));
        if (failure != null) {
          triage.file(
              subject, token.toString(), source, failure, settings.interruption()::graceIsOver);
        }
      }
      Summary summary =
          Summaries.of(
              Long.toUnsignedString(token.seed()),
              1,
              nanos / 1e9,
              searches,
              triage.findings(),
              false,
              settings.known().warnings(triage.findings()));
      settings
          .folder()
          .save(
              RunRecord.begin(settings.arguments(), summary)
                  .updatedTo(
                      settings.interruption().isRequested() ? "interrupted" : "finished", summary));
      settings.folder().publish(summary);
      return summary;
    }
  }
}
