package io.ttfuzz.internal.benchmarks.games;

import java.util.List;

/** The rules of one game. */
interface BoardGame {
  Board start();

  List<Integer> moves(Board board);

  Board after(Board board, int move);

  /** Returns the eval from White's view. */
  int evaluate(Board board);

  static BoardGame named(String name) {
    return switch (name) {
      case "connect-four" -> new InARow(7, 6, 4, true);
      case "gomoku" -> new InARow(7, 7, 5, false);
      case "kalah" -> new Kalah();
      case "othello" -> new Othello();
      default -> throw new IllegalArgumentException("there is no game " + name);
    };
  }
}
