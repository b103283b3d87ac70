package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs one case as a campaign would: it is judged, shrunk, saved and summed up. */
public final class Replay {
  private static final int SEED_DIGITS = 16;

  private Replay() {}

  public static Summary run(
      String token, List<Specimen> specimens, List<String> notes, Settings settings) {
    List<SearchSummary> searches = new ArrayList<>();
    long nanos = 0;
    Triage triage = new Triage(settings.folder(), settings.known());
    for (Specimen specimen : specimens) {
      long start = System.nanoTime();
      Specimen.Result result = specimen.run();
      nanos += System.nanoTime() - start;
      Symptom symptom = result.symptom();
      if (symptom != null
          && symptom.signature().kind().isMisbehaviour()
          && settings.interruption().follows()) {
        break;
      }
      searches.add(Ledger.summary(specimen.subject(), 1, result.tally()));
      if (symptom != null) {
        triage.file(specimen, token, symptom, settings.interruption()::graceIsOver);
      }
    }
    // Every token ends in its seed.
    long seed = Long.parseUnsignedLong(token.substring(token.length() - SEED_DIGITS), 16);
    Summary summary =
        Summaries.of(
            Long.toUnsignedString(seed),
            1,
            nanos / 1e9,
            searches,
            triage.findings(),
            Set.of(),
            Stream.concat(notes.stream(), settings.known().warnings(triage.findings()).stream())
                .toList());
    String state = settings.interruption().isRequested() ? "interrupted" : "finished";
    settings
        .folder()
        .save(RunRecord.begin(settings.arguments(), summary).updatedTo(state, summary));
    settings.folder().publish(summary);
    return summary;
  }
}
