package io.ttfuzz.internal.game;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Game;

/**
 * How a case numbers mate values. They are relative to the node that they belong to: a mate is
 * worth {@code -MATE} there, and a win in n plies {@code MATE - n}.
 *
 * <p>Only a game that {@linkplain FlatGame#scoresMates scores mates} reads numbers this way. In any
 * other, evals may run up to infinity.
 */
public final class Mates {
  public static final int MATE = 999_000_000;

  /** The longest mate that can be written: twice what the deepest game can hold. */
  public static final int LONGEST = 2 * Limits.PLIES;

  /** The least magnitude of a mate value. */
  public static final int FLOOR = MATE - LONGEST;

  /** Evals stay within this, well clear of the mate values. */
  public static final int LARGEST_EVAL = 900_000_000;

  private Mates() {}

  public static boolean scoredIn(Game game) {
    return game instanceof FlatGame flat && flat.scoresMates();
  }

  /** Tells whether a number is a mate value or a bound beyond one, but not infinity. */
  public static boolean isMateValue(Game game, int value) {
    long magnitude = Math.abs((long) value);
    return scoredIn(game) && magnitude >= FLOOR && magnitude < INFINITY;
  }

  /**
   * Writes a value: {@code 7}, {@code inf}, {@code M3}, or {@code M0+2} for a bound beyond mate.
   */
  public static String text(Game game, int value) {
    if (!isMateValue(game, value)) {
      return plain(value);
    }
    int plies = MATE - Math.abs(value);
    if (plies >= 0) {
      return (value > 0 ? "M" : "-M") + plies;
    }
    return value > 0 ? "M0+" + -plies : "-M0" + plies;
  }

  /** Returns a value as a number or an infinity, whether or not it is a mate. */
  public static String plain(int value) {
    return value == INFINITY ? "inf" : value == -INFINITY ? "-inf" : Integer.toString(value);
  }
}
