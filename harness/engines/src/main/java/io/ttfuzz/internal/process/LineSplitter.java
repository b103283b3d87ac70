package io.ttfuzz.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Cuts a byte stream into lines of bounded length. */
final class LineSplitter {
  static final int LONGEST_LINE = 4 * 1024 * 1024;

  private static final int QUOTED_BYTES = 1024;

  private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private final Tap tap;
  private String quoted = "";

  LineSplitter(Tap tap) {
    this.tap = tap;
  }

  /** Returns the lines that the bytes complete. */
  List<String> feed(byte[] bytes, int length) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < length; index++) {
      if (bytes[index] == '\n') {
        if (partial.size() == 0) {
          offer(bytes, start, index, lines);
        } else {
          partial.write(bytes, start, index - start);
          offer(partial.toByteArray(), 0, partial.size(), lines);
          partial.reset();
        }
        quoted = "";
        start = index + 1;
      }
    }
    partial.write(bytes, start, length - start);
    return lines;
  }

  boolean overflowed() {
    return partial.size() > LONGEST_LINE;
  }

  /** Gives up the line that has no end yet. */
  byte[] takeUnfinished() {
    byte[] bytes = partial.toByteArray();
    partial.reset();
    return bytes;
  }

  /** Quotes how the line that has no end yet begins. */
  String startOfUnfinished() {
    if (partial.size() <= QUOTED_BYTES || quoted.isEmpty()) {
      quoted = Text.quote(partial.toString(UTF_8));
    }
    return quoted;
  }

  private void offer(byte[] bytes, int from, int to, List<String> lines) {
    if (!tap.takes(bytes, from, to)) {
      lines.add(new String(bytes, from, to - from, UTF_8).strip());
    }
  }
}
