package io.ttfuzz.internal.catalogue;

/** An alpha-beta window in a long. A closed one stands for a value that the table has settled. */
final class Window {
  private Window() {}

  static long of(int alpha, int beta) {
    return ((long) alpha << Integer.SIZE) | Integer.toUnsignedLong(beta);
  }

  static long closedAt(int value) {
    return of(value, value);
  }

  static int alpha(long window) {
    return (int) (window >> Integer.SIZE);
  }

  static int beta(long window) {
    return (int) window;
  }
}
