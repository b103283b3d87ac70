package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.store.RunRecord;
import io.ttfuzz.internal.store.Summaries;
import io.ttfuzz.internal.summary.SearchSummary;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs one case as a campaign would: it is judged, shrunk, saved and summed up. */
public final class Replay {
  private static final int SEED_DIGITS = 16;

  private final String token;
  private final Settings settings;
  private final Triage triage;
  private final List<SearchSummary> searches = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long nanos;

  private Replay(String token, Settings settings) {
    this.token = token;
    this.settings = settings;
    triage = new Triage(settings);
  }

  /** Runs the case that {@code source} gives, which the token stands for. */
  public static Summary run(
      String token,
      Lineup lineup,
      Function<Investigators, List<Specimen>> source,
      Settings settings) {
    Replay replay = new Replay(token, settings);
    RunRecord record = RunRecord.begin(settings.arguments(), replay.summary());
    try (Investigators investigators = settings.start(lineup, record.summary().seed())) {
      replay.notes.addAll(investigators.warnings());
      try {
        replay.play(source.apply(investigators));
      } catch (BadInputException e) {
        // After a signal the search is killed, and its error then means nothing.
        if (!settings.interruption().isRequested() || replay.searches.isEmpty()) {
          replay.publish(record, "interrupted", replay.summary().endedBy(e));
          throw e;
        }
      }
    }
    return replay.publish(
        record,
        settings.interruption().isRequested() ? "interrupted" : "finished",
        replay.summary());
  }

  private void play(List<Specimen> specimens) {
    for (Specimen specimen : specimens) {
      long start = System.nanoTime();
      Specimen.Result result = specimen.run();
      nanos += System.nanoTime() - start;
      List<Triage.Suspect> suspects =
          result.outcome() instanceof Outcome.Failed failed
              ? failed.symptoms().stream()
                  .map(symptom -> new Triage.Suspect(specimen, token, symptom))
                  .toList()
              : List.of();
      if (suspects.stream()
              .anyMatch(suspect -> suspect.symptom().signature().kind().isMisbehaviour())
          && settings.interruption().follows()) {
        searches.add(specimen.subject().summary(0, new Tally(), 0));
        return;
      }
      searches.add(specimen.subject().summary(1, result.tally(), 0));
      suspects.forEach(triage::secure);
      suspects.forEach(triage::shrink);
    }
  }

  private Summary summary() {
    // Every token ends in its seed.
    long seed = Long.parseUnsignedLong(token.substring(token.length() - SEED_DIGITS), 16);
    List<String> warnings =
        Stream.concat(notes.stream(), settings.known().warnings(triage.findings()).stream())
            .toList();
    return Summaries.of(
            Long.toUnsignedString(seed),
            1,
            nanos / 1e9,
            List.copyOf(searches),
            triage.findings(),
            Set.of(),
            warnings)
        .withNotJudged(Summaries.notJudged(searches));
  }

  private Summary publish(RunRecord record, String state, Summary summary) {
    settings.folder().save(record.updatedTo(state, summary));
    settings.folder().publish(summary);
    return summary;
  }
}
