package io.ttfuzz.internal.benchmarks.games;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Othello, in which a pass is a move. */
final class Othello implements BoardGame {
  private static final int PASS = 64;

  @Override
  public Board start() {
    return new Board(new int[64], true).with(28).with(27).with(35).with(36);
  }

  @Override
  public List<Integer> moves(Board board) {
    List<Integer> moves = placings(board);
    return moves.isEmpty() && !placings(after(board, PASS)).isEmpty() ? List.of(PASS) : moves;
  }

  @Override
  public Board after(Board board, int move) {
    if (move == PASS) {
      return new Board(board.cells, !board.white);
    }
    Board next = board.with(move);
    for (long turned = turned(board, move); turned != 0; turned &= turned - 1) {
      next.cells[Long.numberOfTrailingZeros(turned)] = board.colour();
    }
    return next;
  }

  @Override
  public int evaluate(Board board) {
    return Arrays.stream(board.cells).sum();
  }

  private static List<Integer> placings(Board board) {
    return IntStream.range(0, 64)
        .filter(cell -> board.cells[cell] == 0 && turned(board, cell) != 0)
        .boxed()
        .toList();
  }

  private static long turned(Board board, int cell) {
    long all = 0;
    for (int way = 0; way < 9; way++) {
      long run = 0;
      int x = cell % 8 + way % 3 - 1;
      int y = cell / 8 + way / 3 - 1;
      for (;
          ((x | y) & ~7) == 0 && board.cells[8 * y + x] == -board.colour();
          x += way % 3 - 1, y += way / 3 - 1) {
        run |= 1L << (8 * y + x);
      }
      all |= ((x | y) & ~7) == 0 && board.cells[8 * y + x] == board.colour() ? run : 0;
    }
    return all;
  }
}
