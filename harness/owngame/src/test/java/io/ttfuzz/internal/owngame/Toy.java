package io.ttfuzz.internal.owngame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A position of one of five small games. Evals are White's view. */
record Toy(Toy.Type type, List<Integer> cells, boolean white) {
  static final int WIN = 1000;
  static final int PASS = -1;

  enum Type {
    NOUGHTS(3, 3, 3),
    CONNECT(5, 4, 4),
    /** It has passes. */
    REVERSI(6, 4, 0),
    /** It has extra turns. Each row is a side's pits and then its store. */
    KALAH(7, 2, 0),
    /**
     * Each side places three men and then moves them, so positions repeat. A move is 16 times its
     * origin plus one, plus its target.
     */
    MORRIS(4, 3, 3);

    final int width;
    final int height;
    final int inARow;

    Type(int width, int height, int inARow) {
      this.width = width;
      this.height = height;
      this.inARow = inARow;
    }

    Toy start() {
      IntStream cells =
          IntStream.range(0, width * height)
              .map(
                  cell ->
                      this == KALAH
                          ? cell % 7 == 6 ? 0 : 4
                          : this != REVERSI
                              ? 0
                              : cell == 8 || cell == 15 ? 1 : cell == 9 || cell == 14 ? -1 : 0);
      return new Toy(this, cells.boxed().toList(), true);
    }
  }

  List<Integer> moves() {
    List<Integer> moves = new ArrayList<>();
    boolean isOver = type == Type.KALAH ? sum(0, 6) == 0 || sum(7, 13) == 0 : winner() != 0;
    for (int cell = 0; cell < cells.size() && !isOver; cell++) {
      boolean isLegal =
          switch (type) {
            case NOUGHTS, MORRIS -> at(cell) == 0;
            case CONNECT -> at(cell) == 0 && (cell < type.width || at(cell - type.width) != 0);
            case REVERSI -> !turned(cell).isEmpty();
            case KALAH -> cell / 7 == (white ? 0 : 1) && cell % 7 < 6 && at(cell) > 0;
          };
      if (isLegal && type == Type.MORRIS && Collections.frequency(cells, colour()) == 3) {
        for (int way = 0; way < 9; way++) {
          int from = step(cell, way);
          if (from >= 0 && at(from) == colour()) {
            moves.add(16 * (from + 1) + cell);
          }
        }
      } else if (isLegal) {
        moves.add(cell);
      }
    }
    boolean passes =
        type == Type.REVERSI
            && moves.isEmpty()
            && IntStream.range(0, cells.size())
                .anyMatch(cell -> !after(PASS).turned(cell).isEmpty());
    return passes ? List.of(PASS) : moves;
  }

  Toy after(int move) {
    List<Integer> next = new ArrayList<>(cells);
    if (type == Type.KALAH) {
      int store = white ? 6 : 13;
      int pit = move;
      for (int left = next.set(move, 0); left > 0; left--) {
        pit = (pit + (pit + 1 == 19 - store ? 2 : 1)) % 14;
        next.set(pit, next.get(pit) + 1);
      }
      if (pit < store && pit >= store - 6 && next.get(pit) == 1 && next.get(12 - pit) > 0) {
        next.set(store, next.get(store) + next.set(pit, 0) + next.set(12 - pit, 0));
      }
      return new Toy(type, next, white == (pit == store));
    } else if (type == Type.MORRIS && move >= 16) {
      next.set(move / 16 - 1, 0);
      next.set(move % 16, colour());
    } else if (move != PASS) {
      turned(move).forEach(cell -> next.set(cell, colour()));
      next.set(move, colour());
    }
    return new Toy(type, next, !white);
  }

  int eval() {
    return switch (type) {
      case KALAH -> moves().isEmpty() ? sum(0, 7) - sum(7, 14) : at(6) - at(13);
      case REVERSI -> sum(0, cells.size());
      case NOUGHTS, CONNECT, MORRIS ->
          winner() != 0
              ? winner() * WIN
              : IntStream.range(0, cells.size())
                  .map(
                      cell ->
                          at(cell)
                              * (1
                                  + Math.min(cell % type.width, type.width - 1 - cell % type.width))
                              * (1 + cell / type.width % 2))
                  .sum();
    };
  }

  int colour() {
    return white ? 1 : -1;
  }

  Toy mirrored() {
    return new Toy(
        type,
        IntStream.range(0, cells.size())
            .mapToObj(cell -> at(cell + type.width - 1 - 2 * (cell % type.width)))
            .toList(),
        white);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < cells.size(); cell++) {
      text.append(type == Type.KALAH ? at(cell) + " " : "O.X".substring(at(cell) + 1, at(cell) + 2))
          .append((cell + 1) % type.width == 0 ? "\n" : "");
    }
    return text.toString();
  }

  private int winner() {
    for (int cell = 0; cell < cells.size() && type.inARow > 0; cell++) {
      for (int way = 5; way < 9 && at(cell) != 0; way++) {
        int length = 1;
        for (int next = step(cell, way);
            next >= 0 && at(next) == at(cell);
            next = step(next, way)) {
          length++;
        }
        if (length >= type.inARow) {
          return at(cell);
        }
      }
    }
    return 0;
  }

  private List<Integer> turned(int cell) {
    List<Integer> all = new ArrayList<>();
    for (int way = 0; way < 9 && type == Type.REVERSI && at(cell) == 0; way++) {
      int before = all.size();
      int next = step(cell, way);
      for (; next >= 0 && at(next) == -colour(); next = step(next, way)) {
        all.add(next);
      }
      all.subList(next >= 0 && at(next) == colour() ? all.size() : before, all.size()).clear();
    }
    return all;
  }

  /** Returns the neighbour in one of nine ways, or -1. */
  private int step(int cell, int way) {
    int x = cell % type.width + way % 3 - 1;
    int y = cell / type.width + way / 3 - 1;
    return x < 0 || y < 0 || x >= type.width || y >= type.height ? -1 : y * type.width + x;
  }

  private int sum(int from, int to) {
    return IntStream.range(from, to).map(this::at).sum();
  }

  private int at(int cell) {
    return cells.get(cell);
  }
}
