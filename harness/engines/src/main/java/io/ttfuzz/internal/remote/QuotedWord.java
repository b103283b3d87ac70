package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;

/** Any text as one word of the protocol for games: in double quotes, with blanks as %20. */
public final class QuotedWord {
  private QuotedWord() {}

  public static String of(String text) {
    StringBuilder word = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c <= ' ' || c == '%') {
        word.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else {
        word.append(c);
      }
    }
    return word.append('"').toString();
  }

  /**
   * Returns a word's text.
   *
   * @throws IllegalArgumentException if it is no such word
   */
  public static String text(String word) {
    if (word.length() < 2 || !word.startsWith("\"") || !word.endsWith("\"")) {
      throw new IllegalArgumentException("a text must stand in double quotes");
    }
    return URLDecoder.decode(word.substring(1, word.length() - 1).replace("+", "%2B"), UTF_8);
  }
}
