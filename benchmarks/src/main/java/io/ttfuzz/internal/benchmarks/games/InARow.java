package io.ttfuzz.internal.benchmarks.games;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Who first has so many stones in a line wins. */
final class InARow implements BoardGame {
  private static final int WIN = 10_000;

  private final int width;
  private final int size;
  private final boolean stonesFall;
  private final List<int[]> lines = new ArrayList<>();

  InARow(int width, int height, int length, boolean stonesFall) {
    this.width = width;
    this.stonesFall = stonesFall;
    size = width * height;
    for (int cell = 0; cell < size; cell++) {
      for (int[] way : new int[][] {{1, 0}, {0, 1}, {1, 1}, {-1, 1}}) {
        int x = cell % width + (length - 1) * way[0];
        int first = cell;
        if (x >= 0 && x < width && cell / width + (length - 1) * way[1] < height) {
          lines.add(
              IntStream.range(0, length)
                  .map(step -> first + step * (way[0] + width * way[1]))
                  .toArray());
        }
      }
    }
  }

  @Override
  public Board start() {
    return new Board(new int[size], true);
  }

  @Override
  public List<Integer> moves(Board board) {
    return Math.abs(evaluate(board)) == WIN
        ? List.of()
        : IntStream.range(0, stonesFall ? width : size)
            .filter(move -> board.cells[stonesFall ? size - width + move : move] == 0)
            .boxed()
            .toList();
  }

  @Override
  public Board after(Board board, int move) {
    int cell = move;
    while (board.cells[cell] != 0) {
      cell += width;
    }
    return board.with(cell);
  }

  /** Counts the stones in lines that are still open. */
  @Override
  public int evaluate(Board board) {
    int score = 0;
    for (int[] line : lines) {
      int sum = 0;
      int stones = 0;
      for (int cell : line) {
        sum += board.cells[cell];
        stones += Math.abs(board.cells[cell]);
      }
      if (Math.abs(sum) == line.length) {
        return Integer.signum(sum) * WIN;
      }
      score += Math.abs(sum) == stones ? sum * stones : 0;
    }
    return score;
  }
}
