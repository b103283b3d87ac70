package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Numbers;
import io.ttfuzz.internal.text.Text;

/** Reads the words of one line in place, since a trace has millions. */
public final class Fields {
  static final int DEEPEST = 30_000;
  private static final int LONGEST_POSITION = 10_000;
  private static final int MOST_PLAIN_DIGITS = 15;

  private byte[] bytes = {};
  private int start;
  private int at;
  private int end;
  private int keyDigits;

  /** Returns where the word "ttf" starts in a line, or -1 if the line has none. */
  public static int markIn(byte[] line, int from, int to) {
    for (int mark = from; mark + 3 < to; mark++) {
      if (line[mark] == 't'
          && line[mark + 1] == 't'
          && line[mark + 2] == 'f'
          && isBlank(line[mark + 3])
          && (mark == from || !Character.isLetterOrDigit(line[mark - 1]))) {
        return mark;
      }
    }
    return -1;
  }

  /** Goes to the word after a line's "ttf". */
  void begin(byte[] line, int mark, int to) {
    bytes = line;
    end = to;
    at = mark + 3;
    next();
  }

  /** Goes to the next word, and tells whether there is one. */
  boolean next() {
    while (at < end && isBlank(bytes[at])) {
      at++;
    }
    start = at;
    while (at < end && !isBlank(bytes[at])) {
      at++;
    }
    return at > start;
  }

  boolean is(String word) {
    if (at - start != word.length()) {
      return false;
    }
    for (int letter = 0; letter < word.length(); letter++) {
      if (bytes[start + letter] != word.charAt(letter)) {
        return false;
      }
    }
    return true;
  }

  String word() {
    return new String(bytes, start, at - start, UTF_8);
  }

  public double number(String name) throws BadLineException {
    require(name);
    return value(name);
  }

  /** Reads the word that it stands on. */
  double value(String name) throws BadLineException {
    int first = bytes[start] == '-' ? start + 1 : start;
    long whole = 0;
    int digit = first;
    for (; digit < at && bytes[digit] >= '0' && bytes[digit] <= '9'; digit++) {
      whole = 10 * whole + bytes[digit] - '0';
    }
    if (digit == at && digit > first && digit - first <= MOST_PLAIN_DIGITS) {
      return (double) (first > start ? -whole : whole);
    }
    return Numbers.parse(word())
        .orElseThrow(
            () ->
                new BadLineException(name + " is " + Text.quote(word()) + ", which is no number"));
  }

  /** Depths below 0 count as 0. */
  int depth() throws BadLineException {
    return (int) Math.max(0, Math.min(DEEPEST, Math.ceil(number("DEPTH"))));
  }

  int ply() throws BadLineException {
    double ply = number("PLY");
    if (ply < 0 || ply > DEEPEST || ply != Math.rint(ply)) {
      throw new BadLineException(
          Text.format(
              "PLY is %s, and must be a whole number from 0 to %,d", Text.quote(word()), DEEPEST));
    }
    return (int) ply;
  }

  long key() throws BadLineException {
    require("KEY");
    int first = bytes[start] == '-' ? start + 1 : start;
    first += at - first > 2 && bytes[first] == '0' && (bytes[first + 1] | ' ') == 'x' ? 2 : 0;
    long key = 0;
    for (int place = first; place < at; place++) {
      int digit = Character.digit(bytes[place], 16);
      if (digit < 0) {
        throw new BadLineException(
            "KEY is " + Text.quote(word()) + ", which is neither hexadecimal nor -");
      }
      // What a longer key has beyond 64 bits is mixed in.
      key =
          place - first < 16 ? key << 4 | digit : (key ^ key >>> 29) * 0xbf58476d1ce4e5b9L + digit;
    }
    keyDigits = at - first;
    return bytes[start] == '-' ? -key : key;
  }

  /** Returns how many digits the last key had, or 0 if it was a dash. */
  int keyDigits() {
    return keyDigits;
  }

  public static String keyText(long key, int digits) {
    String plain = Long.toHexString(key);
    return "0".repeat(Math.max(0, Math.min(16, digits) - plain.length())) + plain;
  }

  /** Reads any word, and nothing for a dash. */
  String name(String field) throws BadLineException {
    require(field);
    return is("-") ? "" : word();
  }

  /** Reads what is left of the line, which may be nothing. */
  String rest() {
    next();
    at = end;
    return word().strip();
  }

  /** Reads the rest of the line into a node. */
  public void position(Node node) throws BadLineException {
    require("POSITION");
    while (isBlank(bytes[end - 1])) {
      end--;
    }
    node.length = end - start;
    if (node.length > 4 * LONGEST_POSITION
        || (node.length > LONGEST_POSITION
            && new String(bytes, start, node.length, UTF_8).length() > LONGEST_POSITION)) {
      throw new BadLineException(
          Text.format("POSITION is longer than the limit of %,d characters", LONGEST_POSITION));
    } else if (node.text.length < node.length) {
      node.text = new byte[2 * node.length];
    }
    System.arraycopy(bytes, start, node.text, 0, node.length);
    at = end;
  }

  void require(String name) throws BadLineException {
    if (!next()) {
      throw new BadLineException(name + " is missing");
    }
  }

  void requireEnd() throws BadLineException {
    if (next()) {
      throw new BadLineException(Text.quote(word()) + " is a word too many");
    }
  }

  private static boolean isBlank(byte letter) {
    return letter >= 0 && letter <= ' ';
  }
}
