package io.ttfuzz.internal.play;

import io.ttfuzz.internal.game.MissingAnswer;

/**
 * Hears what a search does with a case. Values come in the case's numbers, and entries packed as by
 * {@link Entries}.
 */
public interface Observer {
  int NO_MOVE = -1;

  /** A call starts, with the window and the clock that the search really gets. */
  void called(int step, int node, int alpha, int beta, int depth, int stop);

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

  /** Tells whether the events below are wanted. The fuzzing loop does without. */
  default boolean recordsInside() {
    return false;
  }

  /** A search begins. Here and in {@link #left}, mate values count from the call's node. */
  default void entered(int node, int alpha, int beta, int depth) {}

  default void left(int value) {}

  /** An exception ended the innermost search, as when a search stops by throwing. */
  default void unwound() {}

  default void probed(int node) {}

  default void injected(int step, int node, long entry) {}

  default void evicted(int node) {}

  default void cleared() {}

  /** A search with its own table read the node. */
  default void touched(int node) {}
}
