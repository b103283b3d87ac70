package io.ttfuzz.internal.uci.judge;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How an engine prints the mates of one side as centipawns. The numbers are without their sign.
 *
 * @param inOne the score of a mate in one move
 * @param perMove how much less each further move is worth
 */
record CentipawnMates(long inOne, long perMove) {
  /** Further from the mate score, a number may be an evaluation. */
  private static final int MOST_MOVES = 32;

  /**
   * Learns the scale, if only mate scores can explain the probes: mates in one have the same score
   * whatever the men and the depth, longer ones fall in even steps, and a won position whose mate
   * is out of sight is far below.
   */
  static Optional<CentipawnMates> learn(List<Probe> probes, long withoutMate) {
    if (!probes.stream().allMatch(probe -> probe.reply().centipawns().isPresent())) {
      return Optional.empty();
    }
    List<Long> inOne =
        probes.stream()
            .filter(probe -> probe.truth().moves() == 1)
            .map(CentipawnMates::size)
            .distinct()
            .toList();
    if (inOne.size() != 1) {
      return Optional.empty();
    }
    // A longer mate than the best makes a step seem larger, so the smallest is the true one.
    List<Long> steps =
        probes.stream()
            .filter(probe -> probe.truth().moves() > 1)
            .map(probe -> (inOne.get(0) - size(probe)) / (probe.truth().moves() - 1))
            .sorted()
            .toList();
    long step = steps.get(0);
    return step > 0 && steps.get(1) == step && withoutMate < inOne.get(0) - MOST_MOVES * step
        ? Optional.of(new CentipawnMates(inOne.get(0), step))
        : Optional.empty();
  }

  /** Returns in how many moves a score mates, rounded to the longer mate, if it is one. */
  OptionalInt moves(long size) {
    return Math.abs(inOne - size) > MOST_MOVES * perMove
        ? OptionalInt.empty()
        : OptionalInt.of(1 + (int) Math.max(0, -Math.floorDiv(size - inOne, perMove)));
  }

  private static long size(Probe probe) {
    return (probe.truth().isWin() ? 1 : -1) * probe.reply().centipawns().orElseThrow();
  }
}
