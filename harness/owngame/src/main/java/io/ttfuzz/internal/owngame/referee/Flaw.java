package io.ttfuzz.internal.owngame.referee;

import io.ttfuzz.internal.finding.Kind;

/** What can be wrong in a user's game. Its label is the cause, unless more is known. */
public enum Flaw {
  CRASH(Kind.CRASH),
  TIMEOUT(Kind.TIMEOUT),
  WRONG_VALUE(Kind.VALUE),
  WRONG_MOVE(Kind.MOVE),
  ILLEGAL_MOVE(Kind.MOVE),
  ONE_KEY_TWO_POSITIONS(Kind.KEY),
  TWO_KEYS_ONE_POSITION(Kind.KEY),
  UNDO_CHANGES_POSITION(Kind.KEY);

  private final Kind kind;

  Flaw(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
