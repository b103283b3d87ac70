package io.ttfuzz.internal.trace.table;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds rows by the long in one of their columns. */
final class RowIndex {
  private static final int NONE = PerfectTable.NONE;

  /**
   * A slot has a row plus one in so many bits. The others are of its hash, and spare most looks at
   * other rows.
   */
  private static final int ROW_MASK = (1 << 27) - 1;

  private static final int LEAST_SLOTS = 1 << 10;
  static final int MOST_ROWS = ROW_MASK - 1;

  private final Rows rows;
  private final int column;
  private int[] slots = new int[LEAST_SLOTS];
  private int count;

  RowIndex(Rows rows, int column) {
    this.rows = rows;
    this.column = column;
  }

  /** Returns its memory, with what it will take to grow if that is near. */
  long bytes() {
    return (long) Integer.BYTES * slots.length * (count > slots.length / 10 * 7 ? 3 : 1);
  }

  int find(long value) {
    long hash = Notation.mix(value);
    for (int slot = (int) hash & (slots.length - 1);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      int row = (slots[slot] & ROW_MASK) - 1;
      if (((slots[slot] ^ (int) (hash >> 32)) & ~ROW_MASK) == 0
          && rows.getLong(row, column) == value) {
        return row;
      }
    }
    return NONE;
  }

  void clear() {
    // Growing again is dear, and so is a large index for a small case.
    slots =
        new int[Math.max(LEAST_SLOTS, Math.min(slots.length, 4 * Integer.highestOneBit(count)))];
    count = 0;
  }

  void add(int row) {
    if (++count > slots.length / 4 * 3) {
      BitSet indexed = new BitSet();
      IntStream.of(slots)
          .filter(slot -> slot != 0)
          .forEach(slot -> indexed.set((slot & ROW_MASK) - 1));
      slots = new int[2 * slots.length];
      // In their own order the rows are read from the memory far sooner.
      indexed.stream().forEach(this::put);
    }
    put(row);
  }

  private void put(int row) {
    long hash = Notation.mix(rows.getLong(row, column));
    int slot = (int) hash & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = ((int) (hash >> 32) & ~ROW_MASK) | (row + 1);
  }
}
