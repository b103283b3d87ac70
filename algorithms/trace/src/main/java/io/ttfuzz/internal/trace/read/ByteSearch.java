package io.ttfuzz.internal.trace.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks for a byte eight at a time. One at a time, two more looks at each line would have the
 * engine wait for ttfuzz.
 */
final class ByteSearch {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  private ByteSearch() {}

  /** Returns where a byte first stands, or else {@code to}. */
  static int next(byte[] bytes, int from, int to, int wanted) {
    int at = from;
    // A word may reach past the line, as long as it stays in the array.
    for (; at < to && at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      long others = (long) WORDS.get(bytes, at) ^ (wanted * ONES);
      long matches = (others - ONES) & ~others & (ONES << 7);
      if (matches != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(matches) / Byte.SIZE);
      }
    }
    while (at < to && bytes[at] != (byte) wanted) {
      at++;
    }
    return Math.min(at, to);
  }
}
