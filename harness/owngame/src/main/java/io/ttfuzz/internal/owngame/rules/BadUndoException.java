package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.owngame.script.Moves;

/** An undo has left another position than there was before its move. */
public final class BadUndoException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The moves that had been made when the undoing began. */
  public final Moves made;

  public final Sighting before;

  /** Its moves end with the one that was undone. */
  public final Sighting after;

  BadUndoException(Moves made, Sighting before, Sighting after) {
    this.made = made;
    this.before = before;
    this.after = after;
  }
}
