package io.ttfuzz.internal.play;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.MissingAnswer;

/**
 * Hears what a search does with a case. Values come in the case's numbers, and entries packed as by
 * {@link Entries}.
 */
public interface Observer {
  int NO_MOVE = -1;

  /** A call starts, with the window and the clock that the search really gets. */
  void called(int step, Step.Call call);

  void stored(int node, long entry);

  /** A search with its own table used an entry of the node. */
  default void hit(int node) {}

  /** The call is about to return with this line. The array is only good until then. */
  default void line(int[] moves, int length) {}

  /** The call ends. {@code visits} is 0 if the search does not tell. */
  void returned(int value, int move, int visits);

  /** The search failed to answer the call, which ends the case. */
  void misbehaved(MissingAnswer missing);

  /** The case ends. */
  default void usedTable(TableUse use) {}

  /** Tells whether {@link Detail}s are wanted. The fuzzing loop does without. */
  default boolean recordsInside() {
    return false;
  }

  default void noted(Detail detail, long... numbers) {}

  /** What only a recording has use for, each with its numbers. */
  enum Detail {
    /** A search begins: node, alpha, beta, depth. Mate values count from the call's node. */
    ENTERED,
    /** It returns: its value, counted likewise. */
    LEFT,
    /** An exception ended the innermost search, as when a search stops by throwing. */
    UNWOUND,
    /** The node that is looked up. */
    PROBED,
    /** A step, a node and its entry. */
    INJECTED,
    /** The node that loses its entry. */
    EVICTED,
    CLEARED,
    /** A node that a search with its own table read. */
    TOUCHED
  }
}
