package io.ttfuzz.internal.uci.judge;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an engine prints the mates of one side, as far as some short ones show.
 *
 * @param saysMate whether it has printed {@code mate}
 * @param possible the habits that its numbers do not rule out
 * @param shown the habit that they show
 * @param centipawns how to read its {@code cp} scores, if those are its mates
 */
record Notation(
    boolean saysMate, Set<Habit> possible, Habit shown, @Nullable CentipawnMates centipawns) {

  static final Notation UNKNOWN = new Notation(false, Set.of(Habit.values()), Habit.MOVES, null);

  /** Takes the probes of one side, and the score of a won position whose mate is out of sight. */
  static Notation of(List<Probe> probes, long withoutMate) {
    List<Probe> mates = probes.stream().filter(probe -> probe.reply().mate().isPresent()).toList();
    if (mates.isEmpty()) {
      return new Notation(
          false,
          UNKNOWN.possible,
          Habit.MOVES,
          CentipawnMates.learn(probes, withoutMate).orElse(null));
    }
    List<Habit> shown = Stream.of(Habit.values()).filter(habit -> habit.isShownBy(mates)).toList();
    return new Notation(
        true,
        Stream.of(Habit.values())
            .filter(habit -> habit.isPossible(mates))
            .collect(Collectors.toSet()),
        shown.size() == 1 ? shown.get(0) : Habit.MOVES,
        null);
  }

  boolean isReadable() {
    return saysMate || centipawns != null;
  }
}
