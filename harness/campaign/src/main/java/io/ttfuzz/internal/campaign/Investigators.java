package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Symptom;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The investigators of several arenas, started together and closed together. */
public final class Investigators implements AutoCloseable {
  private final Lineup lineup;
  private final List<Investigator> started = new ArrayList<>();

  /** Starts every search, so that one that cannot start is refused before any work. */
  public Investigators(Lineup lineup) {
    this.lineup = lineup;
    try {
      lineup.arenas().forEach(arena -> started.add(arena.investigator()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the failure that a search had on the case of a seed. */
  Triage.Suspect suspect(int subject, long seed, Symptom symptom) {
    Lineup.Seat seat = lineup.seats().get(subject);
    String token = started.get(seat.arena()).token(seat.place(), seed);
    return new Triage.Suspect(
        started.get(seat.arena()).generate(token).get(seat.place()), token, symptom);
  }

  public List<Specimen> generate(CaseKind kind, String token) {
    return ofFile(kind.extension()).generate(token);
  }

  public List<Specimen> read(Path file, Consumer<String> notes) {
    return ofFile(file.toString()).read(file, notes);
  }

  /** Reads a finding's case file, to be judged as the case of its token was. */
  public List<Specimen> reread(Path file, String token) {
    return ofFile(file.toString()).reread(file, token);
  }

  public List<String> warnings() {
    return started.stream().flatMap(investigator -> investigator.warnings().stream()).toList();
  }

  /** If no arena has the file's ending, the first one tries. */
  private Investigator ofFile(String name) {
    return started.get(
        lineup.extensions().stream()
            .filter(name.toLowerCase(Locale.ROOT)::endsWith)
            .mapToInt(lineup.extensions()::indexOf)
            .findFirst()
            .orElse(0));
  }

  @Override
  public void close() {
    started.forEach(Investigator::close);
  }
}
