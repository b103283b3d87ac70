package io.ttfuzz.internal.game;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;

/** The stated limits on a case. */
public final class Limits {

  public static final int NODES = 100_000;
  public static final int PLIES = 500;
  public static final int STEPS = 10_000;
  public static final int DEPTH = 1_000_000;
  public static final int CAPACITY = 1_000;
  public static final int VISITS_PER_CALL = 20_000_000;

  private Limits() {}

  public static void requireRange(String what, long value, long lowest, long highest) {
    if (value < lowest || value > highest) {
      throw new BadInputException(
          Text.format("%s must be from %,d to %,d, not %,d", what, lowest, highest, value));
    }
  }
}
