package io.ttfuzz.internal.owngame.planted;

/** The ways in which searches with the same bug differ. Nothing tells which is the user's. */
public enum Shape {
  PLAIN(Order.LISTED, Root.PROBES),
  REVERSED(Order.REVERSED, Root.PROBES),
  OWN_ROOT(Order.LISTED, Root.SEARCHES),
  REVERSED_OWN_ROOT(Order.REVERSED, Root.SEARCHES),
  ORDERED(Order.BEST_EVAL_FIRST, Root.SEARCHES),
  DEEPENING(Order.LISTED, Root.DEEPENS),
  FULL_WINDOWS(Order.LISTED, Root.OPENS_THE_WINDOW),
  FORGETFUL(Order.LISTED, Root.FORGETS);

  enum Order {
    LISTED,
    REVERSED,
    BEST_EVAL_FIRST
  }

  enum Root {
    /** It is a node like any other. */
    PROBES,
    /** It takes nothing from the table, as with all that follow. */
    SEARCHES,
    /** It searches each depth in turn, and every node tries the table's move first. */
    DEEPENS,
    /** It gives each move the full window. */
    OPENS_THE_WINDOW,
    /** It empties the table first. */
    FORGETS
  }

  final Order order;
  final Root root;

  Shape(Order order, Root root) {
    this.order = order;
    this.root = root;
  }
}
