package io.ttfuzz.internal.chess;

import java.util.stream.IntStream;

/** Where men can go, as sets of squares with one bit each. */
public final class Attacks {
  private static final long[] KING = steps(-1, -1, -1, 0, -1, 1, 0, -1, 0, 1, 1, -1, 1, 0, 1, 1);
  private static final long[] KNIGHT =
      steps(-2, -1, -2, 1, -1, -2, -1, 2, 1, -2, 1, 2, 2, -1, 2, 1);
  private static final long[] WHITE_PAWN = steps(-1, 1, 1, 1);
  private static final long[] BLACK_PAWN = steps(-1, -1, 1, -1);
  private static final long[] RANKS = lines(1, 0);
  private static final long[] FILES = lines(0, 1);
  private static final long[] RISING = lines(1, 1);
  private static final long[] FALLING = lines(1, -1);

  private Attacks() {}

  /** Returns the squares on which a man could capture. */
  public static long of(char man, int square, long occupied) {
    return switch (Men.kind(man)) {
      case 'k' -> KING[square];
      case 'n' -> KNIGHT[square];
      case 'p' -> (Men.isWhite(man) ? WHITE_PAWN : BLACK_PAWN)[square];
      case 'r' -> straight(square, occupied);
      case 'b' -> diagonal(square, occupied);
      default -> straight(square, occupied) | diagonal(square, occupied);
    };
  }

  /** Returns the empty squares that a man can move to, without castling. */
  public static long quiet(char man, int square, long occupied) {
    if (Men.kind(man) != 'p') {
      return of(man, square, occupied) & ~occupied;
    }
    boolean white = Men.isWhite(man);
    long one = ahead(1L << square, white) & ~occupied;
    return square / 8 == (white ? 1 : 6) ? one | (ahead(one, white) & ~occupied) : one;
  }

  /** Returns the squares from which a man can have come by a quiet move that is no promotion. */
  public static long origins(char man, int square, long occupied) {
    if (Men.kind(man) != 'p') {
      return quiet(man, square, occupied);
    }
    boolean white = Men.isWhite(man);
    long one = square / 8 == (white ? 1 : 6) ? 0 : ahead(1L << square, !white) & ~occupied;
    return square / 8 == (white ? 3 : 4) ? one | (ahead(one, !white) & ~occupied) : one;
  }

  private static long ahead(long squares, boolean white) {
    return white ? squares << 8 : squares >>> 8;
  }

  private static long straight(int square, long occupied) {
    return slide(RANKS[square], square, occupied) | slide(FILES[square], square, occupied);
  }

  private static long diagonal(int square, long occupied) {
    return slide(RISING[square], square, occupied) | slide(FALLING[square], square, occupied);
  }

  /** Returns the part of a line from the nearest man below the square to the nearest above it. */
  private static long slide(long line, int square, long occupied) {
    long below = occupied & line & ((1L << square) - 1);
    long above = occupied & line & (-1L << square);
    return line & (2 * Long.lowestOneBit(above) - Long.highestOneBit(below | 1));
  }

  /** Takes pairs of a step in files and a step in ranks. */
  private static long[] steps(int... pairs) {
    long[] targets = new long[64];
    for (int square = 0; square < 64; square++) {
      for (int pair = 0; pair < pairs.length; pair += 2) {
        int file = square % 8 + pairs[pair];
        int rank = square / 8 + pairs[pair + 1];
        targets[square] |=
            file >= 0 && file < 8 && rank >= 0 && rank < 8 ? 1L << (8 * rank + file) : 0;
      }
    }
    return targets;
  }

  private static long[] lines(int files, int ranks) {
    return steps(
        IntStream.rangeClosed(-7, 7)
            .filter(far -> far != 0)
            .flatMap(far -> IntStream.of(far * files, far * ranks))
            .toArray());
  }
}
