package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/**
 * Notices an engine's own line that begins in the middle of a line of the trace. That happens where
 * the two have separate buffers. The engine's answer is then lost, and a position may be spoiled.
 */
public final class EngineOutput {
  static final String PROBLEM =
      "the engine's own output broke into a line of the trace, so the two have separate buffers. In C++, drop sync_with_stdio(false)"
          + " from the traced build, or copy the newest helper";

  private static final String START =
      "(info (depth|seldepth|score|string|time|nodes|currmove|multipv) |bestmove |readyok)";
  private static final Pattern ANYWHERE = Pattern.compile(START);
  private static final Pattern IN_THE_MARK = Pattern.compile("t(tf?)?" + START);

  private EngineOutput() {}

  /** Looks at a line of the trace, from its word "ttf" on. */
  static boolean isIn(byte[] line, int mark, int to) {
    // Each of those starts has an o before one of these. Few lines of a trace do, once past "ttf
    // move".
    for (int at = mark + "ttf m".length();
        (at = ByteSearch.next(line, at + 1, to, 'o')) + 1 < to; ) {
      if (line[at + 1] == ' ' || line[at + 1] == 'v' || line[at + 1] == 'k') {
        return ANYWHERE.matcher(new String(line, mark, to - mark, ISO_8859_1)).find();
      }
    }
    return false;
  }

  /** Looks at a line that lacks that word. */
  public static boolean cutsTheMark(byte[] line, int from, int to) {
    return to > from
        && line[from] == 't'
        && IN_THE_MARK.matcher(new String(line, from, to - from, ISO_8859_1)).lookingAt();
  }
}
