package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Trace;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stones on 15 by 15, whose table answers for one position that it has not searched. Its root is
 * not wrapped, and its trace lacks the labels that it shows.
 */
final class LargeBoard implements OwnGame<String, String> {
  private static final int SIZE = 15;

  @Override
  public String start() {
    return "-".repeat(SIZE * SIZE);
  }

  @Override
  public List<String> moves(String board) {
    return IntStream.range(0, board.length())
        .filter(cell -> board.charAt(cell) == '-')
        .mapToObj(cell -> "" + (char) ('a' + cell % SIZE) + (1 + cell / SIZE))
        .toList();
  }

  @Override
  public String play(String board, String move) {
    int cell = move.charAt(0) - 'a' + SIZE * (Integer.parseInt(move.substring(1)) - 1);
    return board.substring(0, cell) + (whiteToMove(board) ? 'X' : 'O') + board.substring(cell + 1);
  }

  @Override
  public boolean whiteToMove(String board) {
    return board.replace("-", "").length() % 2 == 0;
  }

  @Override
  public double evaluate(String board) {
    return 0;
  }

  @Override
  public String show(String board) {
    return IntStream.range(0, SIZE)
        .mapToObj(
            row ->
                (row + 1) + board.substring(SIZE * row, SIZE * (row + 1)).replaceAll("(.)", " $0"))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void forget() {}

  @Override
  public boolean prunes() {
    return true;
  }

  @Override
  public Result search(String board, int depth) {
    for (String move : moves(board).subList(110, 114)) {
      String next = play(board, move);
      int unused =
          Trace.node(
              depth - 1,
              0,
              1,
              0,
              () -> next.replaceAll("(.)", "$0 "),
              () -> next.contains("XO") ? Trace.hit(1) : 0);
    }
    return Result.of(0);
  }
}
