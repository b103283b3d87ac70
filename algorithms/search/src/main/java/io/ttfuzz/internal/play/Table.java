package io.ttfuzz.internal.play;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A transposition table keyed by node identity. When limited, it evicts by age or depth and not by
 * hash slot, so that renumbering a case's nodes changes nothing.
 */
final class Table {
  static final int NOBODY = -1;

  private long[] entries = new long[64];
  private int nodes;

  /** The nodes that have an entry, oldest first. Null while the table is unlimited. */
  private int @Nullable [] residents;

  private final int[] residentBuffer = new int[Limits.CAPACITY];
  private int residentCount;
  private int capacity;
  private Step.Replacement replace = Step.Replacement.OLDEST;

  /** Starts over, empty and unlimited, and returns the entries by node, for reading. */
  long[] reset(int nodeCount) {
    if (entries.length < nodeCount) {
      entries = new long[nodeCount];
    }
    nodes = nodeCount;
    residents = null;
    clear();
    return entries;
  }

  void limit(int newCapacity, Step.Replacement newReplace) {
    capacity = newCapacity;
    replace = newReplace;
    residents = residentBuffer;
  }

  void clear() {
    Arrays.fill(entries, 0, nodes, Entries.NONE);
    residentCount = 0;
  }

  /** Writes an entry, and returns the node that had to give way, or {@link #NOBODY}. */
  int put(int node, long entry) {
    int victim =
        residents != null && entries[node] == Entries.NONE ? admit(residents, node) : NOBODY;
    entries[node] = entry;
    return victim;
  }

  void remove(int node) {
    if (residents != null && entries[node] != Entries.NONE) {
      int place = 0;
      while (residents[place] != node) {
        place++;
      }
      System.arraycopy(residents, place + 1, residents, place, --residentCount - place);
    }
    entries[node] = Entries.NONE;
  }

  private int admit(int[] queue, int node) {
    int victim = NOBODY;
    if (residentCount == capacity) {
      victim = queue[0];
      for (int place = 1; replace == Step.Replacement.SHALLOWEST && place < capacity; place++) {
        if (Entries.depth(entries[queue[place]]) < Entries.depth(entries[victim])) {
          victim = queue[place];
        }
      }
      remove(victim);
    }
    queue[residentCount++] = node;
    return victim;
  }
}
