package io.ttfuzz.internal.trace.rule;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A row for each position, and all that has been shown of it since the search's table was last
 * emptied.
 */
final class PerfectTable {
  /** The columns of a position. */
  static final int HASH = 0;

  static final int KEY = 2;
  static final int KEY_IDENTITY = 4;
  static final int KEY_NODE = 5;
  static final int REFUTATION = 6;
  private static final int LATEST = 7;

  /** The columns of a result. */
  private static final int EARLIER = 0;

  private static final int NODE = 1;
  private static final int VALUE = 2;
  private static final int DEPTHS = 4;
  private static final int PLY_AND_FLAGS = 5;

  /** A result that repeats one of so many before it takes that one's place. */
  private static final int MOST_COMPARED = 16;

  private static final int NONE = RowIndex.NONE;

  final Rows positions = new Rows(8);
  final RowIndex byKey = new RowIndex(positions, KEY);
  private final RowIndex byHash = new RowIndex(positions, HASH);
  private final Rows results = new Rows(6);
  private final long mostBytes;

  /** A result's id is its row plus this, so that older ids lapse without being erased. */
  private int firstId;

  private boolean isFull;

  PerfectTable(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Tells whether something could not be kept. */
  boolean isFull() {
    return isFull;
  }

  /** Returns the row of a hash, or none if there is no room for it. */
  int row(long hash) {
    int row = byHash.find(hash);
    if (row == NONE && hasRoom(positions)) {
      row = positions.add();
      positions.setLong(row, HASH, hash);
      positions.set(row, KEY_NODE, NONE);
      positions.set(row, LATEST, NONE);
      byHash.add(row);
    }
    return row;
  }

  /** Forgets the results. The keys of the positions stay. */
  void clear() {
    firstId += results.count();
    results.clear();
  }

  void add(int position, Result result) {
    if (position == NONE) {
      return;
    }
    int depths = result.depth() << 16 | result.ownDepth();
    int plyAndFlags = result.ply() << 16 | result.flags();
    long value = Double.doubleToLongBits(result.value());
    int row = latest(position);
    int later = NONE;
    for (int left = MOST_COMPARED;
        row != NONE
            && (results.get(row, DEPTHS) != depths
                || results.get(row, PLY_AND_FLAGS) != plyAndFlags
                || results.getLong(row, VALUE) != value);
        left--) {
      later = row;
      row = left == 0 ? NONE : earlier(row);
    }
    if (row == NONE && !hasRoom(results)) {
      return;
    }
    if (row == NONE || later != NONE) {
      if (row == NONE) {
        row = results.add();
      } else {
        results.set(later, EARLIER, results.get(row, EARLIER));
      }
      results.set(row, EARLIER, positions.get(position, LATEST));
      positions.set(position, LATEST, firstId + row);
    }
    results.set(row, NODE, result.node());
    results.setLong(row, VALUE, value);
    results.set(row, DEPTHS, depths);
    results.set(row, PLY_AND_FLAGS, plyAndFlags);
  }

  /** Returns the row of a position's latest result, or none. */
  int latest(int position) {
    return position == NONE ? NONE : rowOf(positions.get(position, LATEST));
  }

  int earlier(int row) {
    return rowOf(results.get(row, EARLIER));
  }

  Result result(int row) {
    int depths = results.get(row, DEPTHS);
    int plyAndFlags = results.get(row, PLY_AND_FLAGS);
    return new Result(
        results.get(row, NODE),
        plyAndFlags >> 16,
        depths >> 16,
        depths & 0xFFFF,
        Double.longBitsToDouble(results.getLong(row, VALUE)),
        plyAndFlags & 0xFFFF);
  }

  /** Returns a position's results, the latest first. */
  List<Result> resultsOf(int position) {
    return IntStream.iterate(latest(position), row -> row != NONE, this::earlier)
        .mapToObj(this::result)
        .toList();
  }

  private int rowOf(int id) {
    return id < firstId ? NONE : id - firstId;
  }

  private boolean hasRoom(Rows rows) {
    isFull |=
        rows.count() % 1024 == 0
            && (positions.bytes() + results.bytes() + byHash.bytes() + byKey.bytes() > mostBytes
                || positions.count() > RowIndex.MOST_ROWS - 1024);
    return !isFull;
  }
}
