package io.ttfuzz.internal.uci.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ttfuzz.internal.trace.read.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the engine's own lines that a line of the trace has broken into. Many an engine probes for
 * its ponder move, or walks its line, when it has printed half of that.
 */
final class BrokenLines {
  private static final Pattern INTRUDER = Pattern.compile("(info string )?ttf (entry|move|store) ");
  private static final Pattern MAY_BE_BROKEN =
      Pattern.compile("\\s*(bestmove|info (?!string).*\\bpv)\\b.*");

  private String begun = "";

  /**
   * Keeps what stands before a line of the trace, if that is the start of the engine's. Returns
   * where the rest begins.
   */
  int cut(byte[] line, int from, int to) {
    int mark = Fields.markIn(line, from, to);
    if (mark == from
        || (mark == from + "info string ".length() && begun.isEmpty() && line[from] == 'i')) {
      return from;
    }
    // In this charset each byte is one letter.
    String text = new String(line, from, to - from, ISO_8859_1);
    Matcher intruder = INTRUDER.matcher(text);
    if (!intruder.find()
        || !MAY_BE_BROKEN.matcher(begun + text.substring(0, intruder.start())).matches()) {
      return from;
    }
    begun += text.substring(0, intruder.start());
    return from + intruder.start();
  }

  /** Returns a line of the engine's with any start that it had. */
  String whole(String end) {
    String line = begun + end;
    begun = "";
    return line;
  }
}
