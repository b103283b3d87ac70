package io.ttfuzz.internal.benchmarks.games;

/** A position of any of the games. */
final class Board {
  final int[] cells;
  final boolean white;

  Board(int[] cells, boolean white) {
    this.cells = cells;
    this.white = white;
  }

  int colour() {
    return white ? 1 : -1;
  }

  /** Returns the position in which the mover has taken a cell. */
  Board with(int cell) {
    int[] next = cells.clone();
    next[cell] = colour();
    return new Board(next, !white);
  }
}
