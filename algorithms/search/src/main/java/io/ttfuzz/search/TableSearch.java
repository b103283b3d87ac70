package io.ttfuzz.search;

import io.ttfuzz.game.Game;

/**
 * A search on ttfuzz's table. Every entry that it stores is judged, valid entries are injected and
 * removed around it, and reports list it step by step.
 */
@FunctionalInterface
public non-sealed interface TableSearch extends Search {
  /**
   * Searches one node. To search a child, call {@link SearchContext#search}, which comes back here.
   *
   * @return the node's value for the side to move, or a bound on it if it is outside the window
   */
  int search(SearchContext context, int node, int alpha, int beta, int depth);

  /** Returns {@link Game#INFINITY}. */
  @Override
  default int infinity() {
    return Game.INFINITY;
  }
}
