package io.ttfuzz.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.Text;

/** The last few kilobytes of what a process printed. */
final class Tail {
  private static final int KEPT = 4096;

  private final byte[] ring = new byte[KEPT];
  private long total;

  synchronized void append(byte[] bytes, int from, int to) {
    int skipped = Math.max(0, to - from - KEPT);
    total += skipped;
    for (int index = from + skipped; index < to; index++) {
      ring[(int) (total++ % KEPT)] = bytes[index];
    }
  }

  void appendLine(String line) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    append(bytes, 0, bytes.length);
  }

  synchronized long total() {
    return total;
  }

  synchronized String text() {
    byte[] bytes = new byte[(int) Math.min(total, KEPT)];
    for (int index = 0; index < bytes.length; index++) {
      bytes[index] = ring[(int) ((total - bytes.length + index) % KEPT)];
    }
    String text = Text.printable(new String(bytes, UTF_8)).stripTrailing();
    return total > KEPT ? Text.format("[%,d earlier bytes dropped]\n", total - KEPT) + text : text;
  }
}
