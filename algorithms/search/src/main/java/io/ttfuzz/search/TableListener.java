package io.ttfuzz.search;

import io.ttfuzz.game.Flag;

/** Hears what an {@link OwnTableSearch} does with its table. ttfuzz implements it. */
public interface TableListener {
  /** Hears nothing: what a searcher holds until it is given ttfuzz's. */
  TableListener NONE =
      new TableListener() {
        @Override
        public void stored(int node, int value, int depth, Flag flag) {}

        @Override
        public void hit(int node) {}
      };

  /**
   * Reports what a slot holds after a write. The value is for the side to move, and a mate value
   * counts its plies from that node.
   */
  void stored(int node, int value, int depth, Flag flag);

  /** Reports that an entry of the node was used, to cut off or to narrow the window. */
  void hit(int node);
}
