package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.triage.Triage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The investigators of several arenas, started together and closed together. */
public final class Drivers implements AutoCloseable {
  private final Targets targets;
  private final List<Investigator> started = new ArrayList<>();

  /** Starts every search, so that one that cannot start is refused before any work. */
  public Drivers(Targets targets) {
    this.targets = targets;
    try {
      targets.all().forEach(target -> started.add(target.investigator()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the failure that a search had on a generated case. */
  public Triage.Suspect suspect(long campaignSeed, FuzzFailure lead) {
    Targets.Seat seat = targets.seats().get(lead.subject());
    Investigator investigator = started.get(seat.target());
    String token =
        investigator.token(
            seat.place(), targets.all().get(seat.target()).seedOf(campaignSeed, lead.index()));
    return new Triage.Suspect(
        investigator.generate(token).get(seat.place()), token, lead.symptom());
  }

  public List<String> warnings() {
    return started.stream().flatMap(investigator -> investigator.warnings().stream()).toList();
  }

  /** Returns the one for a file's name or ending. If no arena has that, the first one tries. */
  public Investigator of(String name) {
    return started.get(
        targets.extensions().stream()
            .filter(name.toLowerCase(Locale.ROOT)::endsWith)
            .mapToInt(targets.extensions()::indexOf)
            .findFirst()
            .orElse(0));
  }

  @Override
  public void close() {
    started.forEach(Investigator::close);
  }
}
