package io.ttfuzz.internal.text;

import java.util.List;
import java.util.Locale;

/** Words and numbers as every message and file of ttfuzz spells them. */
public final class Text {
  private static final int QUOTE_LENGTH = 80;

  private Text() {}

  /** Formats alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String count(long number, String noun) {
    return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Writes a number with the digits that it needs. */
  public static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value).replace("Infinity", "inf");
  }

  /** Joins items as a sentence would: "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Quotes a user's text inside a one-line message. */
  public static String quote(String text) {
    return "'" + printable(shorten(text, QUOTE_LENGTH)).replace('\n', ' ') + "'";
  }

  public static String shorten(String text, int codePoints) {
    return text.codePointCount(0, text.length()) <= codePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, codePoints - 3)) + "...";
  }

  /** Replaces what would steer a terminal or break an XML file. Keeps tabs and line feeds. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.replace("\r\n", "\n")
        .codePoints()
        .forEach(
            c -> result.appendCodePoint(c == '\n' || c == '\t' || isPrintable(c) ? c : 0xFFFD));
    return result.toString();
  }

  public static boolean isPrintable(int codePoint) {
    boolean overridesDirection =
        (codePoint >= 0x202A && codePoint <= 0x202E)
            || (codePoint >= 0x2066 && codePoint <= 0x2069);
    return !Character.isISOControl(codePoint)
        && Character.getType(codePoint) != Character.SURROGATE
        && !overridesDirection
        && codePoint != 0xFFFE
        && codePoint != 0xFFFF;
  }
}
