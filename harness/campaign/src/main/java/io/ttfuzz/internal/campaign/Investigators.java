package io.ttfuzz.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

  /** Returns the failure that a search had on a generated case. */
  Triage.Suspect suspect(long campaignSeed, Lead lead) {
    Lineup.Seat seat = lineup.seats().get(lead.subject());
    Investigator investigator = started.get(seat.arena());
    String token =
        investigator.token(
            seat.place(), lineup.arenas().get(seat.arena()).seedOf(campaignSeed, lead.index()));
    return new Triage.Suspect(
        investigator.generate(token).get(seat.place()), token, lead.symptom());
  }

  public List<String> warnings() {
    return started.stream().flatMap(investigator -> investigator.warnings().stream()).toList();
  }

  /** Returns the one for a file's name or ending. If no arena has that, the first one tries. */
  public Investigator of(String name) {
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
