package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Cuts bytes into lines as they come, at LF, CR or both. It makes no strings, since a trace has
 * millions of lines.
 */
public final class LineSplitter {
  /** Takes a line without its end. The bytes are only lent. */
  @FunctionalInterface
  public interface Receiver {
    void line(byte[] bytes, int from, int to);
  }

  private final Receiver receiver;
  private byte[] unfinished = new byte[256];
  private int kept;
  private boolean isAfterReturn;

  public LineSplitter(Receiver receiver) {
    this.receiver = receiver;
  }

  public void feed(byte[] bytes, int length) {
    int start = 0;
    for (int at = 0; at < length; at++) {
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        if (kept > 0) {
          keep(bytes, start, at);
          int whole = kept;
          kept = 0;
          receiver.line(unfinished, 0, whole);
        } else if (!(isAfterReturn && at == start && bytes[at] == '\n')) {
          receiver.line(bytes, start, at);
        }
        isAfterReturn = bytes[at] == '\r';
        start = at + 1;
      }
    }
    keep(bytes, start, length);
  }

  /** Returns how long the line is that has no end yet. The caller sets the limit. */
  public int unfinishedLength() {
    return kept;
  }

  public String startOfUnfinished(int mostBytes) {
    return new String(unfinished, 0, Math.min(kept, mostBytes), UTF_8);
  }

  /** Hands that line over, and forgets it. */
  public void giveUnfinished(Receiver other) {
    other.line(unfinished, 0, kept);
    kept = 0;
  }

  private void keep(byte[] bytes, int from, int to) {
    if (kept + to - from > unfinished.length) {
      unfinished = Arrays.copyOf(unfinished, 2 * (kept + to - from));
    }
    System.arraycopy(bytes, from, unfinished, kept, to - from);
    kept += to - from;
  }
}
