package io.ttfuzz.internal.chess;

/** Men are their letters in a FEN, White's in upper case. Squares go from a1 = 0 to h8 = 63. */
public final class Men {
  public static final char NONE = 0;
  public static final String PROMOTIONS = "qrbn";

  private static final int CASE_BIT = 'a' - 'A';

  private Men() {}

  public static boolean isWhite(char man) {
    return (man & CASE_BIT) == 0;
  }

  /** Returns the lower-case letter. */
  public static char kind(char man) {
    return (char) (man | CASE_BIT);
  }

  public static char of(char kind, boolean white) {
    return white ? (char) (kind & ~CASE_BIT) : kind;
  }

  public static char opposite(char man) {
    return (char) (man ^ CASE_BIT);
  }

  public static boolean isEndRank(int square) {
    return square < 8 || square >= 56;
  }

  public static int square(CharSequence name, int from) {
    return name.charAt(from) - 'a' + 8 * (name.charAt(from + 1) - '1');
  }

  public static String name(int square) {
    return new String(new char[] {(char) ('a' + square % 8), (char) ('1' + square / 8)});
  }
}
