package io.ttfuzz.internal.campaign.plan;

import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.store.FindingFolder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The searches of a run, over all its arenas. Blocks and leads go by a search's place here. */
public record Targets(List<Target> all) implements Serializable {
  /** A search, by the number of its arena and its place in that. */
  public record Seat(int target, int place, Subject subject) {}

  public List<Seat> seats() {
    List<Seat> seats = new ArrayList<>();
    for (int target = 0; target < all.size(); target++) {
      int first = seats.size();
      for (Subject subject : all.get(target).subjects()) {
        seats.add(new Seat(target, seats.size() - first, subject));
      }
    }
    return seats;
  }

  public List<Subject> subjects() {
    return seats().stream().map(Seat::subject).toList();
  }

  /** Returns how many consecutive cases one worker should have together. */
  public int grain() {
    return all.stream().mapToInt(Target::grain).max().orElse(1);
  }

  public List<String> extensions() {
    return all.stream().map(Target::extension).toList();
  }

  /** Returns the search that has a finding's name and plays its kind of case. */
  public Optional<Subject> playerOf(FindingFolder finding) {
    return seats().stream()
        .filter(seat -> all.get(seat.target()).extension().equals(finding.extension()))
        .map(Seat::subject)
        .filter(subject -> subject.name().equals(finding.summary().search()))
        .findFirst();
  }
}
