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

  /** Tells whether the search can be interrupted, so that some calls get a clock. */
  default boolean interruptible() {
    return false;
  }

  /**
   * Returns the bound of a full window, at least 128. Below {@link Game#INFINITY}, generated evals
   * stay from -100 to 100, clear of mate scores.
   */
  int infinity();
}
