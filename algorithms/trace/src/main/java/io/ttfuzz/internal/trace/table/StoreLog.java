package io.ttfuzz.internal.trace.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.trace.read.TableLine;
import java.util.function.IntPredicate;

/**
 * Every store since the table was last emptied, by its key and by its slot. The table may refuse
 * any of them, so an entry may be from any.
 */
public final class StoreLog {
  public static final int NONE = PerfectTable.NONE;

  /** The columns of a store. */
  private static final int EARLIER_OF_KEY = 0;

  private static final int EARLIER_OF_SLOT = 1;
  private static final int KEY = 2;
  private static final int VALUE = 4;
  private static final int MOVE = 6;
  private static final int SHAPE = 7;
  private static final int NUMBER = 8;
  private static final int POSITION = 9;
  private static final int VERDICT = 10;
  private static final int SLOT = 11;

  /** The latest store of each key, or of each slot. */
  private static final class Heads {
    private static final int ID = 0;
    private static final int LATEST = 2;

    final Rows rows = new Rows(3);
    final RowIndex index = new RowIndex(rows, ID);

    int latest(long id) {
      int row = index.find(id);
      return row == NONE ? NONE : rows.get(row, LATEST);
    }

    /** Returns the store that was the latest until now. */
    int replace(long id, int store) {
      int row = index.find(id);
      int earlier = row == NONE ? NONE : rows.get(row, LATEST);
      if (row == NONE) {
        row = rows.add();
        rows.setLong(row, ID, id);
        index.add(row);
      }
      rows.set(row, LATEST, store);
      return earlier;
    }

    void clear() {
      rows.clear();
      index.clear();
    }

    long bytes() {
      return rows.bytes() + index.bytes();
    }
  }

  private final Rows stores = new Rows(13);
  private final Heads ofKeys = new Heads();
  private final Heads ofSlots = new Heads();
  private final PerfectTable table;

  /**
   * So many stores are listed by their slots. Most cases have no collision, and never ask for that.
   */
  private int listedBySlot;

  /** Starts empty, in the memory that a table has. */
  public StoreLog(PerfectTable table) {
    this.table = table;
  }

  /** Returns a store's row, or none if there is no room. Its verdict is 0 at first. */
  public int add(TableLine store, int ply) {
    if (!table.hasRoom(stores, this::bytes)) {
      return NONE;
    }
    int row = stores.add();
    stores.set(row, EARLIER_OF_KEY, ofKeys.replace(store.key(), row));
    stores.setLong(row, SLOT, store.slot().isEmpty() ? 0 : idOf(store.slot()));
    stores.setLong(row, KEY, store.key());
    stores.setLong(row, VALUE, Double.doubleToLongBits(store.value()));
    stores.set(row, MOVE, store.move().hashCode());
    stores.set(row, SHAPE, store.depth() << 17 | ply << 2 | store.bounds());
    stores.set(row, NUMBER, store.number());
    judge(row, NONE, 0);
    return row;
  }

  /** Notes the position that a store is true of, if any, and what was made of it. */
  public void judge(int row, int position, int verdict) {
    if (row != NONE) {
      stores.set(row, POSITION, position);
      stores.set(row, VERDICT, verdict);
    }
  }

  public void clear() {
    stores.clear();
    ofKeys.clear();
    ofSlots.clear();
    listedBySlot = 0;
  }

  /**
   * Returns a store of a key that passes a test, or none. It is tried first next time, so the
   * refused stores before it are passed only once.
   */
  public int findByKey(long key, int mostTried, IntPredicate test) {
    int later = NONE;
    int row = ofKeys.latest(key);
    for (int tried = 1; row != NONE && !test.test(row); tried++) {
      later = row;
      row = tried < mostTried ? stores.get(row, EARLIER_OF_KEY) : NONE;
    }
    if (row != NONE && later != NONE) {
      stores.set(later, EARLIER_OF_KEY, stores.get(row, EARLIER_OF_KEY));
      stores.set(row, EARLIER_OF_KEY, ofKeys.replace(key, row));
    }
    return row;
  }

  /** Returns the latest store in a slot that passes a test, or none. */
  public int findBySlot(String slot, int mostTried, IntPredicate test) {
    for (; !slot.isEmpty() && listedBySlot < stores.count(); listedBySlot++) {
      stores.set(
          listedBySlot,
          EARLIER_OF_SLOT,
          ofSlots.replace(stores.getLong(listedBySlot, SLOT), listedBySlot));
    }
    int row = slot.isEmpty() ? NONE : ofSlots.latest(idOf(slot));
    for (int tried = 1; row != NONE && !test.test(row); tried++) {
      row = tried < mostTried ? stores.get(row, EARLIER_OF_SLOT) : NONE;
    }
    return row;
  }

  public long key(int row) {
    return stores.getLong(row, KEY);
  }

  public double value(int row) {
    return Double.longBitsToDouble(stores.getLong(row, VALUE));
  }

  public boolean hasMove(int row, String move) {
    return stores.get(row, MOVE) == move.hashCode();
  }

  public int depth(int row) {
    return stores.get(row, SHAPE) >>> 17;
  }

  public int ply(int row) {
    return stores.get(row, SHAPE) >> 2 & 0x7FFF;
  }

  public int bounds(int row) {
    return stores.get(row, SHAPE) & 3;
  }

  /** Returns the number of its line. */
  public int number(int row) {
    return stores.get(row, NUMBER);
  }

  public int position(int row) {
    return stores.get(row, POSITION);
  }

  public int verdict(int row) {
    return stores.get(row, VERDICT);
  }

  /** The list by slots may come to be as large as that by keys. */
  private long bytes() {
    return stores.bytes() + ofKeys.bytes() + Math.max(ofKeys.bytes(), ofSlots.bytes());
  }

  private static long idOf(String slot) {
    byte[] text = slot.getBytes(UTF_8);
    return Notation.hash(0, text, 0, text.length);
  }
}
