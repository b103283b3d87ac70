package io.ttfuzz.internal.oracle;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the (node, depth) pairs of a game, for memos in flat arrays. A depth well beyond the
 * node's height changes nothing, so such pairs share a slot.
 */
final class Slots {
  private static final int BITS = 22;
  private static final int MOST = 1 << BITS;
  private static final int MOST_HASHED = 3_000_000;

  private int[] firstSlots = new int[64];
  private int beyond;
  private int count;

  /** Keys of an open-addressed table, for games with too many pairs to give each a slot. */
  private int @Nullable [] keys;

  private int hashed;

  /** Numbers each node's depths up to its height, and {@code beyond} more. */
  void load(FlatGame game, int beyond) {
    if (firstSlots.length <= game.size()) {
      firstSlots = new int[game.size() + 1];
    }
    int total = 0;
    for (int node = 0; node < game.size(); node++) {
      firstSlots[node] = total;
      total += game.height(node) + 1 + beyond;
    }
    firstSlots[game.size()] = total;
    this.beyond = beyond;
    count = Math.min(total, MOST);
    keys = total > MOST ? new int[MOST] : null;
    hashed = 0;
  }

  int count() {
    return count;
  }

  /** Returns the slot of a pair whose depth has been numbered. */
  int of(int node, int depth) {
    int pair = firstSlots[node] + depth;
    return keys == null ? pair : find(keys, pair + 1);
  }

  /** Returns the slot of the nearest depth from 0 to the node's height, if no pair is hashed. */
  int withinHeight(int node, int depth) {
    int first = firstSlots[node];
    int height = firstSlots[node + 1] - first - 1 - beyond;
    return first + Math.min(Math.max(0, depth), height);
  }

  private int find(int[] table, int key) {
    int slot = (key * 0x9e3779b9) >>> (Integer.SIZE - BITS);
    while (table[slot] != key) {
      if (table[slot] == 0) {
        if (++hashed > MOST_HASHED) {
          throw new LimitException(
              Text.format(
                  "judging needs more than the limit of %,d (node, depth) pairs; lower the depth",
                  MOST_HASHED));
        }
        table[slot] = key;
      } else {
        slot = (slot + 1) % MOST;
      }
    }
    return slot;
  }
}
