package io.ttfuzz.search;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import org.jspecify.annotations.Nullable;

/** What a {@link TableSearch} works with. ttfuzz implements it, and may add methods. */
public interface SearchContext {
  /** Returns the game. */
  Game game();

  /** Runs the search under test on a node, usually a child, and returns its result. */
  int search(int node, int alpha, int beta, int depth);

  /** Returns the node's entry, or null if it has none. */
  @Nullable Entry probe(int node);

  /**
   * Writes the node's entry over any earlier one. The value is for the side to move, and a mate
   * value counts its plies from that node.
   */
  void store(int node, int value, int depth, Flag flag);

  /** Returns how many calls of {@link #search} deep the search is; 0 at the root. */
  int ply();

  /**
   * Returns how many moves the current node lies below the call's node, which is the ply that mate
   * values count. Unlike {@link #ply} it stays the same when a search searches its own node again.
   */
  default int matePly() {
    return ply();
  }

  /**
   * Reports the current node's best line so far, starting with its best move. Each number counts
   * the moves of the node reached by then. Only the root's is judged.
   */
  default void bestLine(int... moves) {}

  /** Reports the current node's best move so far, counted from 0. Only the root's is judged. */
  void bestMove(int move);

  /**
   * Tells whether the clock has run out, which happens only to an {@linkplain Search#interruptible
   * interruptible} search. The call's result is then ignored, but the entries that it stores are
   * not.
   */
  boolean stopped();
}
