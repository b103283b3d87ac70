package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.endgame.Distance;
import java.util.List;

/**
 * A way to count a mate. None gives a smaller number than UCI's, so a habit can only excuse a mate
 * that seems too long.
 */
enum Habit {
  MOVES(""),
  PLIES("in plies"),
  ONE_MORE("one move too long");

  final String words;

  Habit(String words) {
    this.words = words;
  }

  int print(Distance truth) {
    int size = this == PLIES ? truth.plies() : truth.moves() + (this == ONE_MORE ? 1 : 0);
    return truth.isWin() ? size : -size;
  }

  /** A larger number rules nothing out, since the engine may have found a longer mate. */
  boolean isPossible(List<Probe> probes) {
    return probes.stream()
        .allMatch(
            probe ->
                Math.abs(probe.reply().mate().orElseThrow()) >= Math.abs(print(probe.truth())));
  }

  /** Tells whether it gives every number whose mate is certain, and those are enough to say so. */
  boolean isShownBy(List<Probe> probes) {
    List<Boolean> fits =
        probes.stream()
            .flatMap(
                probe ->
                    probe
                        .meant()
                        .map(meant -> print(meant) == probe.reply().mate().orElseThrow())
                        .stream())
            .toList();
    return fits.size() >= 2 && !fits.contains(false);
  }
}
