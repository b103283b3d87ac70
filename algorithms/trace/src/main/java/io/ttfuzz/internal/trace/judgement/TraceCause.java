package io.ttfuzz.internal.trace.judgement;

/** What a finding of the trace is called. Each but {@link #UNBACKED_HIT} names a bug. */
public enum TraceCause {
  ONE_KEY_TWO_POSITIONS(
      "Two different positions have the same key.",
      "Make the key depend on all that differs between them, by random numbers from a generator with at least 64 bits of state."),
  TWO_KEYS_ONE_POSITION(
      "One position has two keys.",
      "Make each move change the key by all that it changes in the position; if the key holds more on purpose, print that in POSITION too."),
  WRONG_DEPTH(
      "The table answered a search with the result of a shallower one.",
      "Store the depth that was searched, and use an entry only if that is at least the depth that is left."),
  WRONG_BOUND(
      "The table took a bound for more than it says.",
      "Store a value as a lower bound if it is at least beta, and as an upper one if it is at most the alpha that the node was given; cut off on each only from its own side."),
  MATE_DISTANCE(
      "The table gave a mate at another distance than the search had found.",
      "Store a mate by its distance from the node: add the ply to a win and take it from a loss, and undo that in the lookup."),
  STORED_AFTER_STOP(
      "The table answered with the entry of a search that had been stopped.",
      "After each recursive call, also in ProbCut and the like, return at once if the search has been stopped, and store nothing."),
  STORED_PARTIAL_SEARCH(
      "The table answered with the result of a search that had left a move out.",
      "Store nothing under the position's key while a move is excluded, as for a singular extension or a later MultiPV line."),
  EMPTY_SLOT(
      "The table answered with an empty slot, whose zeros matched part of the key.",
      "Give an empty slot a flag or a depth that can never cut off."),
  OTHER_NODES_ENTRY(
      "The table answered for a position that had never been searched.",
      "Store each result under the key of its own position, and compare more of the key in the lookup than the bits that choose the slot."),
  UNBACKED_HIT("", "");

  public final String bug;
  public final String advice;

  TraceCause(String bug, String advice) {
    this.bug = bug;
    this.advice = advice;
  }

  public boolean isOfTheKey() {
    return this == ONE_KEY_TWO_POSITIONS || this == TWO_KEYS_ONE_POSITION;
  }
}
