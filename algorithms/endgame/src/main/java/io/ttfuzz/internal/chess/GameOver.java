package io.ttfuzz.internal.chess;

/** When a GUI would call the game drawn, and not ask the engine. */
public final class GameOver {
  /** Mate on this half-move still counts. */
  public static final int FIFTY_MOVES = 100;

  private GameOver() {}

  public static boolean isDrawnByRule(Position position) {
    boolean canMate =
        position.men() > 3 || "QRPqrp".chars().anyMatch(man -> position.squaresOf((char) man) != 0);
    return !canMate || position.clock() >= FIFTY_MOVES;
  }
}
