package io.ttfuzz.internal.owngame.referee;

import io.ttfuzz.internal.trace.table.Rounding;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Turns values into whole numbers of the same order, which is all that minimax looks at. Evals get
 * even ranks, shared by those that differ by rounding, and any other value gets an odd one.
 */
public final class Ranks {
  /** The sizes of the evals, ascending from 0, and the rank of each. */
  private final double[] sizes;

  private final int[] ranks;
  private final double unit;

  public Ranks(DoubleStream evals) {
    sizes =
        DoubleStream.concat(DoubleStream.of(0), evals.map(Math::abs)).sorted().distinct().toArray();
    unit = Math.min(1, sizes[sizes.length - 1]);
    ranks = new int[sizes.length];
    for (int place = 1; place < sizes.length; place++) {
      ranks[place] =
          ranks[place - 1] + (Rounding.areAlike(sizes[place - 1], sizes[place], unit) ? 0 : 2);
    }
  }

  public int of(double value) {
    double size = Math.abs(value);
    int found = Arrays.binarySearch(sizes, size);
    int below = found >= 0 ? found : -found - 2;
    int rank = ranks[below];
    if (!Rounding.areAlike(sizes[below], size, unit)) {
      rank =
          below + 1 < sizes.length && Rounding.areAlike(sizes[below + 1], size, unit)
              ? ranks[below + 1]
              : rank + 1;
    }
    return value < 0 ? -rank : rank;
  }

  /** Returns an eval of an even rank. */
  double eval(int rank) {
    return Integer.signum(rank) * sizes[Arrays.binarySearch(ranks, Math.abs(rank))];
  }
}
