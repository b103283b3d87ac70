package io.ttfuzz.internal.trace.judgement;

import io.ttfuzz.internal.text.Text;

/** What a finding of the trace is called. Those with a phase need the lines of the table. */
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
  UNBACKED_HIT("", ""),

  MATE_FROM_NOWHERE(
      Phase.SEARCH,
      "mate-from-nowhere",
      "a node returned a mate that no move, entry or edge of its window gave it.",
      "Return 'mated' only if there is no legal move, and not if the moves were skipped or their values dropped, as with MultiPV."),

  STORE_TOO_DEEP(
      Phase.STORE,
      "stored-too-deep",
      "it claims more depth than was searched.",
      "Store the depth that was searched."),
  STORE_WRONG_BOUND(
      Phase.STORE,
      "wrong-bound",
      "it claims a bound that the search has not shown.",
      "Store a value as a lower bound if it is at least beta, and as an upper one if it is at most the alpha that the moves were searched with."),
  STORE_MATE_DISTANCE(
      Phase.STORE,
      "mate-distance",
      "a mate is not stored by its distance from the node.",
      "Add the ply to a win and take it from a loss, there or in the function that adjusts mates."),
  STORE_AFTER_STOP(
      Phase.STORE,
      "stored-after-stop",
      "it stores a search that had been stopped.",
      "After each recursive call, return at once if the search has been stopped, and store nothing."),
  STORE_PARTIAL_SEARCH(
      Phase.STORE,
      "stored-partial-search",
      "it stores a search that had left a move out.",
      STORED_PARTIAL_SEARCH.advice),
  STORE_UNDER_OTHER_KEY(
      Phase.STORE,
      "stored-under-other-key",
      "it stores a node's result under another key than the node's.",
      "Store under the key that the node was entered with, once its last move is undone."),
  STORE_WRONG_MOVE(
      Phase.STORE,
      "wrong-stored-move",
      "it stores a move that did not give the node its value.",
      "Keep the best move in a variable of the node, set it only with the best value, and begin with none."),
  STORE_UNBACKED(
      Phase.STORE,
      "unbacked-store",
      "it stores a value that the search has not shown.",
      "Store the node's own best value, for the side that the search gives it for."),

  TABLE_ENTRY_CHANGED(
      Phase.TABLE,
      "entry-changed",
      "an entry is not what was stored.",
      "Write all fields of an entry or none, give each enough bits, and leave them alone in the lookup."),
  TABLE_OTHER_NODES_ENTRY(
      Phase.TABLE,
      "other-nodes-entry",
      "it gives out the entries of other keys, more often than a check of 16 bits would.",
      "Compare 16 or more bits of the key besides those that choose the slot, and write the key only with its entry."),
  TABLE_OTHER_NODES_MOVE(
      Phase.TABLE,
      "other-nodes-move",
      "an entry has the move of the position that it replaced.",
      "Keep an entry's old move only if its key is the same."),
  TABLE_EMPTY_SLOT(
      Phase.TABLE,
      "empty-slot",
      "it gives out an empty slot, and the search cuts off on that.",
      EMPTY_SLOT.advice),

  LOOKUP_TOO_SHALLOW(
      Phase.LOOKUP,
      "hit-too-shallow",
      "it cuts off on an entry that is too shallow.",
      "Use an entry only if its depth is at least the depth that is left. If the node has lowered its depth by then, print 'ttf now' after that."),
  LOOKUP_IGNORES_FLAG(
      Phase.LOOKUP,
      "hit-ignores-flag",
      "it takes a bound for more than it says.",
      "Cut off on a lower bound only if it is at least beta, and on an upper one only if it is at most alpha."),
  LOOKUP_MATE_DISTANCE(
      Phase.LOOKUP,
      "mate-distance",
      "it returns an entry's mate at another distance.",
      "Take the ply from a stored win and add it to a stored loss, before the value is compared with the window."),
  LOOKUP_WRONG_NARROWING(
      Phase.LOOKUP,
      "wrong-narrowing",
      "it narrows the window by an entry that does not show that.",
      "Raise alpha only by a lower bound, and lower beta only by an upper one, of an entry that is deep enough."),
  LOOKUP_UNBACKED(
      Phase.LOOKUP,
      "unbacked-hit",
      "it returns a value that its entry does not have.",
      "Return the entry's value, and change only a mate, by the ply.");

  public final Phase phase;

  /** Its name, which causes of several phases may share. */
  public final String label;

  /** A sentence, or the rest of one after the words of its phase. */
  public final String bug;

  public final String advice;

  TraceCause(String bug, String advice) {
    phase = Phase.UNKNOWN;
    label = Text.label(this);
    this.bug = bug;
    this.advice = advice;
  }

  TraceCause(Phase phase, String label, String bug, String advice) {
    this.phase = phase;
    this.label = label;
    this.bug = bug;
    this.advice = advice;
  }

  public boolean isOfTheKey() {
    return this == ONE_KEY_TWO_POSITIONS || this == TWO_KEYS_ONE_POSITION;
  }
}
