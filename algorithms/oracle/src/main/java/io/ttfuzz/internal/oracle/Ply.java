package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Mates;

/** How a value changes from one node to the next: it is negated, and a mate moves one step. */
public final class Ply {
  private Ply() {}

  /** Returns what a child's value is worth to its parent. */
  public static int up(Game game, int value) {
    return -nearer(game, value, -1);
  }

  /** Returns what a child must be worth to give its parent the value. */
  public static int down(Game game, int value) {
    return -nearer(game, value, 1);
  }

  /** Returns a value as a node sees it that is so many plies nearer to the mate, if it is one. */
  public static int nearer(Game game, int value, int plies) {
    return Mates.isMateValue(game, value) ? value + Integer.signum(value) * plies : value;
  }
}
