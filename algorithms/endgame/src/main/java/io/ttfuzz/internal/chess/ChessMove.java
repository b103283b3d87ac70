package io.ttfuzz.internal.chess;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A move, written as UCI does.
 *
 * @param promotion a kind of man, or {@link Men#NONE}
 */
public record ChessMove(int from, int to, char promotion) implements Serializable {
  /** Returns null for a word that does not have the form of a move. */
  public static @Nullable ChessMove parse(String given) {
    String word = given.toLowerCase(Locale.ROOT);
    boolean promotes = word.length() == 5 && Men.PROMOTIONS.indexOf(word.charAt(4)) >= 0;
    return (word.length() == 4 || promotes) && isSquare(word, 0) && isSquare(word, 2)
        ? new ChessMove(
            Men.square(word, 0), Men.square(word, 2), promotes ? word.charAt(4) : Men.NONE)
        : null;
  }

  private static boolean isSquare(String word, int from) {
    char file = word.charAt(from);
    char rank = word.charAt(from + 1);
    return file >= 'a' && file <= 'h' && rank >= '1' && rank <= '8';
  }

  @Override
  public String toString() {
    return Men.name(from) + Men.name(to) + (promotion == Men.NONE ? "" : promotion);
  }
}
