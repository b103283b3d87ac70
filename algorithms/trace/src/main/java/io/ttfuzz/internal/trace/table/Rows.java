package io.ttfuzz.internal.trace.table;

import java.util.Arrays;

/** A growing table of numbers, since objects would take three times the memory. */
public final class Rows {
  private static final int CHUNK_BITS = 12;

  private final int width;
  private int[][] chunks = new int[1][];
  private int made;
  private int count;

  Rows(int width) {
    this.width = width;
  }

  public int count() {
    return count;
  }

  long bytes() {
    return ((long) made * width * Integer.BYTES) << CHUNK_BITS;
  }

  /** Returns a new row, which holds anything. */
  int add() {
    if (count >> CHUNK_BITS == made) {
      chunks = made == chunks.length ? Arrays.copyOf(chunks, 2 * made) : chunks;
      chunks[made++] = new int[width << CHUNK_BITS];
    }
    return count++;
  }

  void clear() {
    count = 0;
  }

  public int get(int row, int column) {
    return chunks[row >> CHUNK_BITS][place(row) + column];
  }

  public void set(int row, int column, int value) {
    chunks[row >> CHUNK_BITS][place(row) + column] = value;
  }

  /** Reads two columns. */
  public long getLong(int row, int column) {
    return (long) get(row, column) << 32 | Integer.toUnsignedLong(get(row, column + 1));
  }

  public void setLong(int row, int column, long value) {
    set(row, column, (int) (value >> 32));
    set(row, column + 1, (int) value);
  }

  private int place(int row) {
    return (row & ((1 << CHUNK_BITS) - 1)) * width;
  }
}
