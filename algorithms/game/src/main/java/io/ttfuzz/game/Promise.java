package io.ttfuzz.game;

/** What a search guarantees of its results: the ladder from strongest to none, then mates alone. */
public enum Promise {
  /** Every result fits plain depth-limited negamax. */
  REFERENCE,
  /** Every result fits some tree that expands the depth-limited one. */
  WITNESS,
  /** Every result lies within reach of the lowest and the highest such tree. */
  BRACKET,
  /** The search only promises to answer. */
  NONE,
  /** Every mate that the search announces is true of the whole game. It may prune as it likes. */
  MATES
}
