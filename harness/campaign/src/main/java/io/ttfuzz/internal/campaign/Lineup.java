package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.store.FindingFolder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The searches of a run, over all its arenas. Blocks and leads go by a search's place here. */
public record Lineup(List<Arena> arenas) implements Serializable {
  /** A search, by the number of its arena and its place in that. */
  record Seat(int arena, int place, Subject subject) {}

  List<Seat> seats() {
    List<Seat> seats = new ArrayList<>();
    for (int arena = 0; arena < arenas.size(); arena++) {
      int first = seats.size();
      for (Subject subject : arenas.get(arena).subjects()) {
        seats.add(new Seat(arena, seats.size() - first, subject));
      }
    }
    return seats;
  }

  public List<Subject> subjects() {
    return seats().stream().map(Seat::subject).toList();
  }

  /** Returns how many consecutive cases one worker should have together. */
  public int grain() {
    return arenas.stream().mapToInt(Arena::grain).max().orElse(1);
  }

  public List<String> extensions() {
    return arenas.stream().map(Arena::extension).toList();
  }

  /** Returns the search that has a finding's name and plays its kind of case. */
  Optional<Subject> playerOf(FindingFolder finding) {
    return seats().stream()
        .filter(seat -> arenas.get(seat.arena()).extension().equals(finding.extension()))
        .map(Seat::subject)
        .filter(subject -> subject.name().equals(finding.summary().search()))
        .findFirst();
  }
}
