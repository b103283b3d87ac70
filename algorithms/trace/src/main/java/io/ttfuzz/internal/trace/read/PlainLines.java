package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ttfuzz.internal.text.LineSplitter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of a line the colours that a logger has put in, and the no-break spaces of a web page.
 */
public final class PlainLines {
  private static final int ESCAPE = 0x1B;

  private static final String CODE = "\\e\\[[0-9;:]*[mK]";
  private static final Pattern CODES = Pattern.compile(CODE);
  private static final Pattern UP_TO_THE_POSITION =
      Pattern.compile(
          "ttf_(?:~)*+(?:enter(?:_\\S++){5}|played)_"
              .replace("_", "(?:(?:~)*+ )++")
              .replace("~", CODE));
  private static final Pattern COLOURED_WITHIN = Pattern.compile("[^\\e]\\e");
  private static final Pattern AT_THE_ENDS =
      Pattern.compile("^(?:~|\\s)++|(?:~|\\s)++$".replace("~", CODE));
  private static final Pattern FEN = Pattern.compile("\\w+(/\\w+){7} [wb] .+");

  private PlainLines() {}

  /** Returns what hands each line on without those. */
  static LineSplitter.Receiver before(LineSplitter.Receiver next) {
    return (line, from, to) -> {
      if (isPlain(line, from, to)) {
        next.line(line, from, to);
      } else {
        byte[] plain = of(line, from, to);
        next.line(plain, 0, plain.length);
      }
    };
  }

  public static boolean isPlain(byte[] line, int from, int to) {
    // In UTF-8 a no-break space is C2 A0, and many a sign on a board has one of the two.
    for (int at = from; (at = ByteSearch.next(line, at + 1, to, 0xA0)) < to; ) {
      if (line[at - 1] == (byte) 0xC2) {
        return false;
      }
    }
    return ByteSearch.next(line, from, to, ESCAPE) == to;
  }

  /**
   * A position keeps colours that change within it, since they may be all that tells two sides' men
   * apart.
   */
  public static byte[] of(byte[] line, int from, int to) {
    // In this charset each byte is one letter.
    String text = new String(line, from, to - from, ISO_8859_1).replace("\u00C2\u00A0", " ");
    Matcher start = UP_TO_THE_POSITION.matcher(text);
    String position = start.find() ? text.substring(start.end()) : "";
    boolean keepsColours =
        COLOURED_WITHIN.matcher(AT_THE_ENDS.matcher(position).replaceAll("")).find()
            && !FEN.matcher(bare(position)).matches();
    return (keepsColours ? bare(text.substring(0, start.end())) + position : bare(text))
        .getBytes(ISO_8859_1);
  }

  private static String bare(String text) {
    return CODES.matcher(text).replaceAll("");
  }
}
