package io.ttfuzz.internal.benchmarks.games;

/**
 * What can be wrong with a {@link FaultySearch}. None is one of the planted bugs that choose the
 * cases.
 */
enum Fault {
  NONE,
  /** The key has which cells are taken, and not by whom. */
  OCCUPIED_KEY,
  /** Values are stored for the side that is to move at the root. */
  ROOTS_VIEW,
  /** The key leaves out Kalah's stores. */
  NO_STORES_IN_KEY,
  /** An entry has the ply in place of the depth. */
  PLY_FOR_DEPTH,
  NO_SIDE_IN_KEY,
  /** An entry that is written over keeps its flag. */
  STALE_FLAG,
  /** The value of the last move is stored, and not the best. */
  LAST_VALUE,
  /** An upper bound raises alpha. */
  UPPER_RAISES_ALPHA,
  /** An entry is used if it is at most as deep as is needed. */
  DEPTH_TEST_REVERSED,
  /** Any bound outside the window cuts off, on whichever side. */
  CUTS_ON_EITHER_SIDE,
  /** The key leaves out the last row. */
  SHORT_KEY,
  /** An eval at the horizon is stored as if the game were over there. */
  HORIZON_IS_FINAL,
  /** Black's half of the search has no flags. */
  FLAGS_ONLY_FOR_WHITE,
  /**
   * The entry is written before the last move is undone, and so under the key of the next position.
   */
  STORED_BEFORE_UNDO
}
