package io.ttfuzz.internal.trace.table;

/** How numbers from a user's program are compared. */
public final class Rounding {
  /** A hundred times the rounding of a 32-bit float, since a search may add up many. */
  private static final double RELATIVE = 1e-5;

  /** Up to here a 32-bit float holds every whole number. */
  private static final double EXACT_WHOLES = 1 << 24;

  private Rounding() {}

  /**
   * Tells whether two values differ by rounding at most.
   *
   * @param unit a usual size of values, since a sum that cancels keeps the rounding of its parts
   */
  public static boolean areAlike(double one, double other, double unit) {
    if (one == other) {
      return true;
    }
    double size = Math.max(unit, Math.max(Math.abs(one), Math.abs(other)));
    boolean areExact =
        Double.isInfinite(size)
            || (size <= EXACT_WHOLES && one == Math.rint(one) && other == Math.rint(other));
    return !areExact && Math.abs(one - other) <= RELATIVE * size;
  }
}
