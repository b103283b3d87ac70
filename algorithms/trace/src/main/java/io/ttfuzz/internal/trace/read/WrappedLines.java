package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Notices that a console has broken the long lines of a trace. Their positions would lose their
 * ends, and different ones would look the same.
 */
final class WrappedLines {
  private static final int NARROWEST = 60;
  private static final int WIDEST = 250;
  private static final double LEAST_SHARE = 0.9;

  /** A search that ends by a jump has other lines after an enter too. */
  private static final Pattern OF_UCI = Pattern.compile("(?s).*\\b(info|bestmove)\\b.*");

  /** How wide each enter or store would be with the first word of the foreign line after it. */
  private final long[] widthsIfJoined = new long[WIDEST + 2];

  private int widest;

  private boolean wasOfTrace;

  /** The width of the last line if that was one of those, and else 0. */
  private int last;

  void note(byte[] line, int from, int to, boolean isOfTrace, boolean isLong) {
    if (widest > WIDEST) {
      return;
    }
    // Most lines are too short to matter, and are not looked at.
    int width = to - from < NARROWEST / 2 ? 1 : width(line, from, to);
    widest = Math.max(widest, width);
    if (wasOfTrace && !isOfTrace) {
      String text = new String(line, from, to - from, UTF_8).strip();
      if (!text.isEmpty() && !OF_UCI.matcher(text).matches()) {

        widthsIfJoined[
            last == 0 ? 0 : Math.min(WIDEST + 1, last + 1 + text.split(" ", 2)[0].length())]++;
      }
    }
    last = isLong ? width : 0;
    wasOfTrace = isOfTrace;
  }

  /**
   * Returns why the log cannot be judged, if nearly all its foreign lines are the overflow of an
   * enter or a store.
   */
  Optional<String> problem() {
    long overflows = Arrays.stream(widthsIfJoined).skip(widest + 1L).sum();
    return widest >= NARROWEST
            && overflows >= 2
            && (double) overflows >= LEAST_SHARE * (double) Arrays.stream(widthsIfJoined).sum()
        ? Optional.of(
            "its lines have been wrapped at "
                + widest
                + " columns, as a console does; send the program's output straight to a file")
        : Optional.empty();
  }

  private static int width(byte[] line, int from, int to) {
    int width = 0;
    for (int at = from; at < to; at++) {
      // The later bytes of a character in UTF-8 are below this.
      width += line[at] >= -0x40 ? 1 : 0;
    }
    return width;
  }
}
