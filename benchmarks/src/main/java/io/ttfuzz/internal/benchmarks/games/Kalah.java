package io.ttfuzz.internal.benchmarks.games;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Kalah with six pits of four seeds. Each side's pits are followed by its store. */
final class Kalah implements BoardGame {
  @Override
  public Board start() {
    return new Board(IntStream.range(0, 14).map(pit -> pit % 7 == 6 ? 0 : 4).toArray(), true);
  }

  @Override
  public List<Integer> moves(Board board) {
    int first = board.white ? 0 : 7;
    return isOver(board)
        ? List.of()
        : IntStream.range(first, first + 6).filter(pit -> board.cells[pit] > 0).boxed().toList();
  }

  @Override
  public Board after(Board board, int move) {
    int[] pits = board.cells.clone();
    int store = board.white ? 6 : 13;
    int pit = move;
    pits[move] = 0;
    for (int left = board.cells[move]; left > 0; left--) {
      pit = (pit + (pit + 1 == 19 - store ? 2 : 1)) % 14;
      pits[pit]++;
    }
    if (pit < store && pit >= store - 6 && pits[pit] == 1 && pits[12 - pit] > 0) {
      pits[store] += 1 + pits[12 - pit];
      pits[pit] = 0;
      pits[12 - pit] = 0;
    }
    return new Board(pits, board.white == (pit == store));
  }

  @Override
  public int evaluate(Board board) {
    return isOver(board)
        ? seeds(board, 0, 7) - seeds(board, 7, 14)
        : board.cells[6] - board.cells[13];
  }

  private static boolean isOver(Board board) {
    return seeds(board, 0, 6) == 0 || seeds(board, 7, 13) == 0;
  }

  private static int seeds(Board board, int from, int to) {
    return Arrays.stream(board.cells, from, to).sum();
  }
}
