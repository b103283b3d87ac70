package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row for each position, and all that has been shown of it since the search's table was last
 * emptied.
 */
public final class PerfectTable {
  /** Stands for no row. */
  public static final int NONE = -1;

  /** The columns of a position. */
  private static final int HASH = 0;

  private static final int KEY = 2;
  public static final int KEY_IDENTITY = 4;
  public static final int KEY_NODE = 5;

  /** A position with several keys has a further row for each, where this points to its first. */
  public static final int REFUTATION = 6;

  private static final int LATEST = 7;

  /** The columns of a result. */
  private static final int EARLIER = 0;

  private static final int NODE = 1;
  private static final int VALUE = 2;
  private static final int DEPTHS = 4;
  private static final int PLY_AND_FLAGS = 5;

  /** A result that repeats one of so many before it takes that one's place. */
  private static final int MOST_COMPARED = 16;

  /** A position with more results gets an index, so that no question reads them all. */
  public static final int MOST_LISTED = 64;

  private static final int BYTES_OF_AN_INDEXED_RESULT = 400;

  public final Rows positions = new Rows(8);
  private final RowIndex byKey = new RowIndex(positions, KEY);
  private final RowIndex byHash = new RowIndex(positions, HASH);
  private final Rows results = new Rows(6);
  private final Map<Integer, ResultIndex> indexes = new HashMap<>();

  /** The rows whose key another position has too. */
  private final BitSet sharedKeys = new BitSet();

  private final long mostBytes;
  private long indexed;
  private long bytesOfOthers;
  private int keyDigits;

  /** A result's id is its row plus this, so that older ids lapse without being erased. */
  private int firstId;

  private boolean isFull;

  public PerfectTable(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Tells whether something could not be kept. */
  public boolean isFull() {
    return isFull;
  }

  /** Returns the row of a position, or none if there is no room for it. */
  public int rowOf(Identity position) {
    return row(position.ofPosition & ~1L);
  }

  /** Returns a further row for a position that has several keys by right, as for its clock. */
  public int furtherRow(int position, long ofKey) {
    int row = row(ofKey | 1);
    if (row != NONE) {
      positions.set(row, REFUTATION, position);
    }
    return row;
  }

  /** Returns the row that has the results of a row's position. */
  public int firstRow(int row) {
    return positions.getLong(row, HASH) % 2 == 0 ? row : positions.get(row, REFUTATION);
  }

  public boolean hasKey(int row) {
    return positions.get(row, KEY_NODE) != NONE;
  }

  public long key(int row) {
    return positions.getLong(row, KEY);
  }

  /** Gives a row its key. The first row with a key is found by it. */
  public void setKey(int row, Node node, boolean isFirstWithIt) {
    positions.setLong(row, KEY, node.key);
    if (isFirstWithIt) {
      byKey.add(row);
    }
  }

  /** Returns the first row with a key, or none. */
  public int holderOf(long key) {
    return byKey.find(key);
  }

  /** Notes that a holder's key is another position's too, and tells whether that is new. */
  public boolean share(int holder) {
    boolean isNew = !sharedKeys.get(holder);
    sharedKeys.set(holder);
    return isNew;
  }

  public boolean isShared(long key) {
    return holderOf(key) != NONE && sharedKeys.get(holderOf(key));
  }

  public void noteKeyDigits(int digits) {
    keyDigits = Math.max(keyDigits, digits);
  }

  /** Returns the width of the keys as they are printed: 16, 32 or 64. */
  public int keyWidth() {
    return keyDigits <= 4 ? 16 : keyDigits <= 8 ? 32 : 64;
  }

  /** Returns how many rows it has, of positions and of results. */
  public int size() {
    return positions.count() + results.count();
  }

  private int row(long hash) {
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
  public void clear() {
    indexes.clear();
    indexed = 0;
    firstId += results.count();
    results.clear();
  }

  void add(int position, Result result) {
    if (position == NONE) {
      return;
    } else if (!indexes.isEmpty() && !isFull && indexes.containsKey(position)) {
      indexed += indexes.get(position).add(result) ? 1 : 0;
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
  public int latest(int position) {
    return position == NONE ? NONE : rowOfId(positions.get(position, LATEST));
  }

  public int earlier(int row) {
    return rowOfId(results.get(row, EARLIER));
  }

  public Result result(int row) {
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

  public @Nullable Result latestResult(int position) {
    int row = latest(position);
    return row == NONE ? null : result(row);
  }

  /**
   * Returns a position's results, the latest first. Of very many, it leaves out older ones that
   * neither have a value at some ply nor say more than others of their kind.
   */
  public List<Result> resultsFor(int position, double value, int ply) {
    List<Result> found =
        resultsOf(position).limit(MOST_LISTED + 1).collect(Collectors.toCollection(ArrayList::new));
    if (found.size() > MOST_LISTED) {
      found.addAll(indexes.computeIfAbsent(position, this::index).bearingOn(value, ply));
    }
    return found;
  }

  public Stream<Result> resultsOf(int position) {
    return IntStream.iterate(latest(position), row -> row != NONE, this::earlier)
        .mapToObj(this::result);
  }

  private ResultIndex index(int position) {
    ResultIndex index = new ResultIndex();
    resultsOf(position).forEach(result -> indexed += index.add(result) ? 1 : 0);
    return index;
  }

  private int rowOfId(int id) {
    return id < firstId ? NONE : id - firstId;
  }

  /** Tells whether there is room for another row of something that shares its memory. */
  boolean hasRoom(Rows rows, LongSupplier allBytesOfOthers) {
    bytesOfOthers = rows.count() % 1024 == 0 ? allBytesOfOthers.getAsLong() : bytesOfOthers;
    return hasRoom(rows);
  }

  private boolean hasRoom(Rows rows) {
    isFull |=
        rows.count() % 1024 == 0
            && (positions.bytes()
                        + results.bytes()
                        + byHash.bytes()
                        + byKey.bytes()
                        + bytesOfOthers
                        + BYTES_OF_AN_INDEXED_RESULT * indexed
                    > mostBytes
                || rows.count() > RowIndex.MOST_ROWS - 1024);
    return !isFull;
  }
}
