package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.SplitMix64;

/** The evals of one case: so few that they tie, widely spread, or pressed against the limit. */
final class EvalRange {

  private static final int[] REACHES = {
    1, 2, 4, 8, 8, 16, 16, 32, 32, 100, 100, 100, 1_000, 40_000, INFINITY, INFINITY
  };

  private final SplitMix64 random;
  private int limit;
  private int reach;
  private boolean extremes;

  EvalRange(SplitMix64 random) {
    this.random = random;
  }

  int limit() {
    return limit;
  }

  void choose(int largestEval) {
    limit = largestEval;
    reach = Math.min(random.pick(REACHES), limit);
    extremes = random.oneIn(16);
  }

  /** Turns 32 random bits into an eval. */
  int from(int bits) {
    if (extremes && random.oneIn(3)) {
      return (bits < 0 ? 1 : -1) * (limit - random.below(3));
    }
    return (int) ((Integer.toUnsignedLong(bits) * (2 * reach + 1)) >>> Integer.SIZE) - reach;
  }

  /** Returns a distance that is small on the scale of the evals, and at least 1. */
  int margin() {
    return 1 + random.below(1 + reach / 2);
  }

  /** Keeps a window end or a bound at most one beyond the evals. */
  int clamp(int value) {
    return Math.max(-limit - 1, Math.min(limit + 1, value));
  }
}
