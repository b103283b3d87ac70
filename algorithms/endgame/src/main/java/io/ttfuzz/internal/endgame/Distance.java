package io.ttfuzz.internal.endgame;

import java.io.Serializable;

/**
 * What best play gives the side to move, without the fifty-move rule.
 *
 * @param plies the plies to mate: odd if it wins, even if it loses, and -1 for a draw
 */
public record Distance(int plies) implements Serializable {
  public static final Distance DRAW = new Distance(-1);

  /** Reads a score as UCI counts it: positive to mate in so many moves, else to be mated. */
  public static Distance ofMoves(int moves) {
    return new Distance(moves > 0 ? 2 * moves - 1 : -2 * moves);
  }

  public boolean isDraw() {
    return plies < 0;
  }

  public boolean isWin() {
    return plies % 2 == 1;
  }

  /** Returns the number of the winner's moves. */
  public int moves() {
    return (plies + 1) / 2;
  }

  /** Returns this as the side sees it that moved here. */
  public Distance onePlyEarlier() {
    return isDraw() ? this : new Distance(plies + 1);
  }

  /** Tells whether the same side mates as in a claim, and no later. */
  public boolean bearsOut(Distance claim) {
    return !isDraw() && isWin() == claim.isWin() && plies <= claim.plies;
  }

  /** Returns a number that is higher the better this is for the side to move. */
  public int merit() {
    return isDraw() ? 0 : isWin() ? Integer.MAX_VALUE - plies : plies - Integer.MAX_VALUE;
  }

  @Override
  public String toString() {
    return isDraw() ? "a draw" : (isWin() ? "mate in " : "mated in ") + moves();
  }
}
