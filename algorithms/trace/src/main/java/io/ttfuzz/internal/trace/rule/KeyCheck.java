package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Holds each key against those of all earlier nodes. */
final class KeyCheck {
  private static final int MOST_KEPT = 16;
  private static final int MOST_SHARED = 100_000;
  private static final int LEAST_SAMPLED = 64;
  private static final int MOST_SAMPLED = 256;
  private static final int NONE = RowIndex.NONE;

  private final PerfectTable table;
  private final Rows rows;
  private final Set<Long> shared = new HashSet<>();
  private final List<BigInteger> sample = new ArrayList<>();
  private int digits;
  private long keyed;
  private long collisions;
  private List<Clash> oneKey = new ArrayList<>();
  private List<Clash> twoKeys = new ArrayList<>();
  private long strayKeys;
  private long repeats;

  KeyCheck(PerfectTable table) {
    this.table = table;
    rows = table.positions;
  }

  /**
   * A position that has several keys by right, as for its clock, has a further row for each. Its
   * hash is odd, and it points to the first.
   */
  static int positionOf(PerfectTable table, int row) {
    int pointer = table.positions.get(row, PerfectTable.REFUTATION);
    return table.positions.getLong(row, PerfectTable.HASH) % 2 == 0 ? row : pointer;
  }

  /** Returns the width of the keys as they are printed: 16, 32 or 64. */
  int printedBits() {
    return digits <= 4 ? 16 : digits <= 8 ? 32 : 64;
  }

  boolean isShared(long key) {
    return shared.contains(key);
  }

  void noteDigits(Node node) {
    digits = Math.max(digits, node.keyDigits);
  }

  void check(Node node, int position, long identity, boolean isUnderstood) {
    int row = position;
    if (rows.get(row, PerfectTable.KEY_NODE) != NONE
        && rows.get(row, PerfectTable.KEY_IDENTITY) != (int) identity) {
      row = table.row(identity | 1);
      if (row == NONE) {
        return;
      }
      rows.set(row, PerfectTable.REFUTATION, position);
    }
    int earlier = rows.get(row, PerfectTable.KEY_NODE);
    boolean isRepeat = earlier != NONE && rows.getLong(row, PerfectTable.KEY) == node.key;
    int holder = isRepeat ? row : table.byKey.find(node.key);
    if (holder != NONE
        && positionOf(table, holder) != position
        && shared.size() < MOST_SHARED
        && shared.add(node.key)) {
      collisions++;
      keep(oneKey, new Clash(rows.get(holder, PerfectTable.KEY_NODE), node.number, isUnderstood));
    }
    if (earlier == NONE) {
      rows.setLong(row, PerfectTable.KEY, node.key);
      rows.set(row, PerfectTable.KEY_IDENTITY, (int) identity);
      rows.set(row, PerfectTable.KEY_NODE, node.number);
      if (holder == NONE) {
        index(row, node.key);
      }
    } else if (!isRepeat) {
      strayKeys++;
      keep(twoKeys, new Clash(earlier, node.number, isUnderstood));
    } else {
      repeats++;
      // The evidence should be near, and so in the same case if it can be.
      rows.set(row, PerfectTable.KEY_NODE, node.number);
    }
  }

  /** Returns what has shown since it was last asked. */
  KeyFacts take() {
    KeyFacts facts =
        new KeyFacts(
            oneKey,
            twoKeys,
            collisions,
            strayKeys,
            repeats,
            keyed,
            sample.size() < LEAST_SAMPLED ? Math.min(Long.SIZE, 4 * digits) : KeyBits.of(sample));
    oneKey = new ArrayList<>();
    twoKeys = new ArrayList<>();
    strayKeys = 0;
    repeats = 0;
    return facts;
  }

  private void index(int row, long key) {
    table.byKey.add(row);
    keyed++;
    if (sample.size() < MOST_SAMPLED) {
      sample.add(BigInteger.valueOf(key));
    }
  }

  private static void keep(List<Clash> clashes, Clash clash) {
    if (clashes.size() < MOST_KEPT) {
      clashes.add(clash);
    }
  }
}
