package io.ttfuzz.internal.game;

/** Something that a search does or needs, beyond what the paper's searches do. */
public enum Feature {
  /** It keeps its own table, so cases can only call it and clear it. */
  OWN_TABLE,
  /** It can crowd its own table into few slots. */
  CAPACITY,
  /** It reports what its own table stores. */
  TABLE,
  /** It can be interrupted. */
  STOP,
  /** It scores mates by their distance. */
  MATE,
  /** It takes every leaf that is no mate for a draw. */
  DRAWS,
  /** It has a quiescence search. */
  CAPTURES,
  /** It takes no window. */
  FULL_WINDOW,
  /** It takes only null windows. */
  NULL_WINDOW,
  /** It takes no depth 0, and no node without moves. */
  ROOT,
  /** It gives a move with every result that needs one. */
  MOVES,
  /** It takes any window but a null one. */
  WIDE_WINDOW
}
