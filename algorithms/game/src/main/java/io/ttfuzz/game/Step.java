package io.ttfuzz.game;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Mates;
import java.io.Serializable;

/** One action of a {@link Case} on its table. */
public sealed interface Step extends Serializable {
  /**
   * Calls the search.
   *
   * @param node where the search starts
   * @param alpha the lower end of the window, for the side to move
   * @param beta the upper end of the window
   * @param depth the plies to search
   * @param stop the number of node visits after which the clock runs out; 0 if it never does
   */
  record Call(int node, int alpha, int beta, int depth, int stop) implements Step {
    /** Checks the window, the depth and the clock. */
    public Call {
      Limits.requireRange("alpha", alpha, -INFINITY, INFINITY);
      Limits.requireRange("beta", beta, -INFINITY, INFINITY);
      Limits.requireRange("depth", depth, 0, Limits.DEPTH);
      Limits.requireRange("stop", stop, 0, INFINITY);
      if (alpha >= beta) {
        throw new IllegalArgumentException(
            "the window is empty: alpha >= beta ("
                + Mates.plain(alpha)
                + ", "
                + Mates.plain(beta)
                + ")");
      }
    }
  }

  /**
   * Injects an entry, which must have a witness.
   *
   * @param node the entry's key
   * @param entry the entry
   * @param at the node visit of the next call before which it appears, from 1; 0 for at once
   */
  record Store(int node, Entry entry, int at) implements Step {
    /** Checks the entry's numbers. */
    public Store {
      Limits.requireRange("value", entry.value(), -INFINITY, INFINITY);
      Limits.requireRange("depth", entry.depth(), 0, Limits.DEPTH);
      Limits.requireRange("at", at, 0, INFINITY);
    }
  }

  /**
   * Removes a node's entry, if it has one.
   *
   * @param node the entry's key
   * @param at the node visit of the next call before which it vanishes, from 1; 0 for at once
   */
  record Evict(int node, int at) implements Step {
    /** Checks the moment. */
    public Evict {
      Limits.requireRange("at", at, 0, INFINITY);
    }
  }

  /** Empties the table. */
  record Clear() implements Step {}

  /**
   * Empties the table and limits its size from here on.
   *
   * @param capacity the most entries that it holds
   * @param replace which entry gives way when it is full
   */
  record Resize(int capacity, Replacement replace) implements Step {
    /** Checks the capacity. */
    public Resize {
      Limits.requireRange("capacity", capacity, 1, Limits.CAPACITY);
    }
  }

  /** Which entry a full table gives up. */
  enum Replacement {
    /** The one that has been there longest. */
    OLDEST,
    /** The one of least depth; of several, the oldest. */
    SHALLOWEST
  }
}
