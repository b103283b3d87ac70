package io.ttfuzz.internal.endgame;

import java.util.Locale;

/**
 * The distances of one ending. A placement is the men's squares, 6 bits each and the first man
 * lowest. Mirror images share an entry: the first man, White's king, is kept on the queenside, and
 * without pawns also in the lower half.
 */
public final class EndingTable {
  static final byte UNDECIDED = 0;
  static final byte ILLEGAL = -1;

  /** Times a mask of squares, this is the mask for all men at once. */
  private static final int ALL_MEN = 0b000001_000001_000001_000001;

  private final String men;
  private final int everyMan;
  private final int mirrored;
  private final int otherBits;

  /** One more than the plies to mate. */
  final byte[] entries;

  /** Starts a table for men such as {@code KkQr}, the kings first. */
  EndingTable(String men) {
    this.men = men;
    boolean pawns = men.toLowerCase(Locale.ROOT).contains("p");
    everyMan = ALL_MEN & ((1 << (6 * men.length())) - 1);
    mirrored = pawns ? 0b000_100 : 0b100_100;
    otherBits = 6 * (men.length() - 1);
    entries = new byte[((pawns ? 32 : 16) * 2) << otherBits];
  }

  /** Returns the men in the order of a placement. */
  public String men() {
    return men;
  }

  /** Returns the plies to mate, or a negative number for a draw or an illegal placement. */
  public int plies(int placement, boolean whiteMoves) {
    return entries[index(placement, whiteMoves)] - 1;
  }

  public static int square(int placement, int man) {
    return placement >>> (6 * man) & 63;
  }

  int index(int placement, boolean whiteMoves) {
    int image = placement ^ ((placement & mirrored) >>> 2) * 7 * everyMan;
    int king = (image >>> 1 & 0b11100) | (image & 0b11);
    return (2 * king + (whiteMoves ? 0 : 1)) << otherBits | image >>> 6;
  }

  int placementAt(int index) {
    int king = index >>> (otherBits + 1);
    return (index & ((1 << otherBits) - 1)) << 6 | (king & 0b11100) << 1 | (king & 0b11);
  }

  boolean whiteMovesAt(int index) {
    return (index >>> otherBits & 1) == 0;
  }
}
