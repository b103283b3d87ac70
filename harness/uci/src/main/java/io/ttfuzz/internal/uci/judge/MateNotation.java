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
 * @param printsShort whether its numbers are one less than the mates that it had found
 * @param centipawns how to read its {@code cp} scores, if those are its mates
 */
record MateNotation(
    boolean saysMate,
    Set<Habit> possible,
    Habit shown,
    boolean printsShort,
    @Nullable CentipawnMates centipawns) {

  static final MateNotation UNKNOWN =
      new MateNotation(false, Set.of(Habit.values()), Habit.MOVES, false, null);

  /** Takes the probes of one side, and the score of a won position whose mate is out of sight. */
  static MateNotation of(List<Probe> probes, long withoutMate) {
    List<Probe> mates = probes.stream().filter(probe -> probe.reply().mate().isPresent()).toList();
    if (mates.isEmpty()) {
      return new MateNotation(
          false,
          UNKNOWN.possible,
          Habit.MOVES,
          false,
          CentipawnMates.learn(probes, withoutMate).orElse(null));
    }
    List<Habit> shown = Stream.of(Habit.values()).filter(habit -> habit.isShownBy(mates)).toList();
    return new MateNotation(
        true,
        Stream.of(Habit.values())
            .filter(habit -> habit.isPossible(mates))
            .collect(Collectors.toSet()),
        shown.size() == 1 ? shown.get(0) : Habit.MOVES,
        areOneShort(mates),
        null);
  }

  /**
   * A table that misplaces mates could hardly do so by the same move at every length. An engine may
   * still print a mate in 1 as that, so as never to say 0.
   */
  private static boolean areOneShort(List<Probe> mates) {
    List<Probe> certain =
        mates.stream()
            .filter(
                probe ->
                    probe.meant().isPresent()
                        && !(probe.meant().orElseThrow().moves() == 1 && printed(probe) == 1))
            .toList();
    // An engine that prunes hard may see no longer mate here. A win in 0 moves is a misprint alone.
    return (certain.stream().map(probe -> probe.meant().orElseThrow()).distinct().count() > 1
            || certain.stream().anyMatch(probe -> probe.truth().isWin() && printed(probe) == 0))
        && certain.stream()
            .allMatch(probe -> printed(probe) == probe.meant().orElseThrow().moves() - 1);
  }

  private static int printed(Probe probe) {
    return Math.abs(probe.reply().mate().orElseThrow());
  }

  boolean isReadable() {
    return saysMate || centipawns != null;
  }
}
