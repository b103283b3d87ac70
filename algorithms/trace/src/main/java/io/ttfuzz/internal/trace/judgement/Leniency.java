package io.ttfuzz.internal.trace.judgement;

/**
 * Each way in which a sound search may depart from the plain rule, with an engine that does. A run
 * counts how often it needed each.
 */
public enum Leniency {
  /**
   * It stores the depth before a reduction or after an extension, as Obsidian does. A result is as
   * deep as a child plus one.
   */
  DEPTH_OF_A_CHILD,
  /** It stores a bound from the search of one move, as Stockfish's ProbCut does. */
  BOUND_OF_ONE_MOVE,
  /**
   * It fails soft, and stores a tie with alpha as exact where two moves tie in a wide window, as
   * Stockfish does.
   */
  TIE_AS_EXACT,
  /** It uses a mate at any depth, as Fruit does. */
  MATE_AT_ANY_DEPTH,
  /**
   * It narrows the window to the possible mates, as Berserk does. A win then needs only its lower
   * bound, and a loss its upper.
   */
  MATE_WITH_ONE_BOUND,
  /** It fails hard, as MinimalChess does, so that a mate may be the edge of a window. */
  MATE_AT_AN_EDGE,
  /**
   * It adjusts mates, and has not said its mate score. A value may be shifted by the difference in
   * ply, and a bound of 50 or more too.
   */
  SHIFT_BY_PLIES,
  /**
   * It leaves wins 65 to 1,000 below the mate score as they are, as it may those of a tablebase.
   */
  WIN_NOT_ADJUSTED,
  /** It adds floats up in another order, or stores fewer of their digits. */
  ROUNDING,
  /** It uses a stalemate at any depth, as Stockfish does. */
  DRAW_AT_ANY_DEPTH,
  /** It stores the eval at the horizon as exact, whatever the window. */
  LEAF_AS_EXACT,
  /** It stores the end of a game as exact and for any depth, as Kalaha does. */
  END_OF_THE_GAME,
  /** It enters the earlier positions of the game as draws, as MinimalChess does. */
  DRAW_OF_THE_GAME,
  /** It looks a partial search up under another key, as Demolito does. Such hits are not judged. */
  HIT_IN_A_MARKED_NODE,
  /**
   * It checks only 16 bits of the key, as Ethereal does. Another position with those bits must have
   * returned the hit's value. Where entries are printed, the slots show each collision, and neither
   * this nor the next is used.
   */
  CHECK_OF_16_BITS,
  /**
   * It does that, and mixes a fifty-move count of 10 or more into the key but not into the printed
   * one. At such a node, any position will do.
   */
  CHECK_WITH_A_CLOCK,
  /** Its key is so short that two positions share one by chance. */
  SHORT_KEY,
  /** Its key holds the fifty-move count, as Stockfish's does, or an idle en passant square. */
  CLOCK_IN_THE_KEY,
  /** It marks a node as stopped that does just the same without the stop, as Caissa may. */
  STOPPED_NODE_FINISHED,
  /** It keeps its table when it is told to forget, so each case gets a new process. */
  KEPT_TABLE,
  /**
   * It fails hard or blends, and stores another value than it returns, as Stockfish's quiescence
   * does.
   */
  VALUE_BEYOND_THE_WINDOW,
  /** It fills the bound that it lacks with an infinity, as Fruit does. */
  IDLE_BOUND,
  /**
   * It stores again what an entry or an earlier search has shown, as Sunfish does with its other
   * bound.
   */
  STORED_AGAIN,
  /** It keeps mates from the root, together with the ply. Every hit must be right. */
  MATES_FROM_THE_ROOT,
  /** It stores a partial search under a key of its own, as Demolito does. */
  KEY_OF_A_PARTIAL_SEARCH,
  /** Its table mixes more into the key than its nodes print, as Obsidian's does. */
  KEY_OF_THE_TABLE,
  /** It stores a child's result once that has returned. */
  STORE_FOR_A_CHILD,
  /**
   * It stores other positions from within a node, as Fruit puts its line back. Such stores are
   * believed.
   */
  STORE_OF_A_LINE,
  /** It stores between searches, as MinimalChess does with its line. Such stores are believed. */
  STORE_OUTSIDE_A_NODE,
  /**
   * It probes between searches, as Berserk does for its ponder move. Such entries are not judged.
   */
  PROBE_OUTSIDE_A_NODE,
  /**
   * It stores a move that it picked and did not search, any at a leaf, or its entry's old one, as
   * Demolito does.
   */
  MOVE_NOT_SEARCHED,
  /**
   * It stores any of its moves on a fail low, or where no move gave the value. Unless it fails
   * hard, also one that ties with the best.
   */
  MOVE_WITHOUT_THE_VALUE,
  /** It checks only part of the key, and so finds another's entry as often as chance has it. */
  ENTRY_OF_ANOTHER_KEY,
  /**
   * It finds an empty slot or an entry of no known store, as seldom. Hits on those are judged as
   * without entries.
   */
  ENTRY_OF_NO_STORE,
  /**
   * It narrows its window before the lookup, as Berserk does for a near draw, and so to an entry's
   * value by luck.
   */
  NARROWED_OTHERWISE,
  /** It answers with a store that one of these has let pass, and that no result shows. */
  HIT_BY_ITS_STORE;

  /** Returns one of the first 31 as one of a set of bits, which millions of hits can afford. */
  public int bit() {
    return 1 << ordinal();
  }
}
