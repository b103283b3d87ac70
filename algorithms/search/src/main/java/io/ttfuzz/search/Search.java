package io.ttfuzz.search;

import io.ttfuzz.game.Game;

/**
 * A search under test: a {@link TableSearch} on ttfuzz's table, or an {@link OwnTableSearch}.
 *
 * <p>Values and windows are always for the side to move. The defaults below say what the search can
 * take; override those that differ.
 */
public sealed interface Search permits TableSearch, OwnTableSearch {
  /** Tells whether the search takes no window, so that it gets only full ones. */
  default boolean fullWindowOnly() {
    return false;
  }

  /** Tells whether the search takes only null windows, in which beta is alpha + 1. */
  default boolean nullWindowOnly() {
    return false;
  }

  /** Tells whether the search takes any window but a null one, as a root function may. */
  default boolean wideWindowOnly() {
    return false;
  }

  /** Tells whether the search takes no call of depth 0, and none on a node without moves. */
  default boolean rootCallsOnly() {
    return false;
  }

  /**
   * Tells whether a result above alpha always comes with a move, so that a missing one is a bug.
   */
  default boolean alwaysGivesMove() {
    return false;
  }

  /**
   * Returns N if a side that is {@linkplain Game#isMated mated} p plies below the call's node
   * scores {@code -(N - p)}, or 0 if the search knows no mates. N is at most {@link #infinity}. Any
   * other node without moves is then a draw with eval 0, and windows reach into the mate values.
   */
  default int scoreOfMate() {
    return 0;
  }

  /** Tells whether the search has a quiescence search, which takes {@link Game#isCaptureMove}s. */
  default boolean searchesCaptures() {
    return false;
  }

  /** Returns how far from 0 evals may reach, or 0 to leave that to {@link #infinity}. */
  default int largestEval() {
    return 0;
  }

  /** Tells whether the search can be interrupted, so that some calls get a clock. */
  default boolean interruptible() {
    return false;
  }

  /**
   * Returns the bound of a full window, at least 128. Below {@link Game#INFINITY}, or with mates,
   * generated evals stay from -100 to 100.
   */
  int infinity();
}
