package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;

/**
 * An undo has left another position than there was before its move. That is a finding, except in
 * the middle of examining another.
 */
public final class BadUndoException extends BadInputException {
  private static final long serialVersionUID = 1;

  /** The moves that had been made when the undoing began. */
  public final Moves made;

  public final Visit before;

  /** Its moves end with the one that was undone. */
  public final Visit after;

  BadUndoException(Moves made, Visit before, Visit after) {
    super(
        "undoing "
            + Text.quote(after.moves().last())
            + " did not restore the position or its key "
            + before.moves().where());
    this.made = made;
    this.before = before;
    this.after = after;
  }
}
