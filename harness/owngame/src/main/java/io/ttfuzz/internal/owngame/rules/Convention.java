package io.ttfuzz.internal.owngame.rules;

/**
 * What an adapter's numbers mean.
 *
 * @param leastWin the value from which all are the same win
 */
public record Convention(boolean evalsAreWhites, boolean resultsAreWhites, double leastWin) {
  /** A hundred times the rounding of a 32-bit float, since a search may add up many. */
  private static final double ROUNDING = 1e-5;

  /** Up to here a 32-bit float holds every whole number. */
  private static final double EXACT_WHOLES = 1 << 24;

  /** Returns an eval for the side to move, with all wins alike. */
  public double ofEval(double eval, boolean whiteToMove) {
    return limited(evalsAreWhites && !whiteToMove ? -eval : eval);
  }

  /** Returns a result for the side to move, with all wins alike. */
  public double ofResult(double result, boolean whiteToMove) {
    return limited(resultsAreWhites && !whiteToMove ? -result : result);
  }

  /**
   * Tells whether two values differ by rounding at most.
   *
   * @param unit a usual size of values, since a sum that cancels keeps the rounding of its parts
   */
  public static boolean areAlike(double one, double other, double unit) {
    double size = Math.max(unit, Math.max(Math.abs(one), Math.abs(other)));
    boolean areExact =
        Double.isInfinite(size)
            || (size <= EXACT_WHOLES && one == Math.rint(one) && other == Math.rint(other));
    return one == other || (!areExact && Math.abs(one - other) <= ROUNDING * size);
  }

  private double limited(double value) {
    return Math.max(-leastWin, Math.min(leastWin, value));
  }
}
