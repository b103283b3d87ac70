package io.ttfuzz.internal.owngame.referee;

import io.ttfuzz.internal.core.FailureKind;

/** What can be wrong in a user's game. Its label is the cause, unless more is known. */
public enum Flaw {
  CRASH(FailureKind.CRASH),
  TIMEOUT(FailureKind.TIMEOUT),
  WRONG_VALUE(FailureKind.VALUE),
  WRONG_MOVE(FailureKind.MOVE),
  ILLEGAL_MOVE(FailureKind.MOVE),
  ONE_KEY_TWO_POSITIONS(FailureKind.KEY),
  TWO_KEYS_ONE_POSITION(FailureKind.KEY),
  UNDO_CHANGES_POSITION(FailureKind.KEY);

  private final FailureKind kind;

  Flaw(FailureKind kind) {
    this.kind = kind;
  }

  public FailureKind kind() {
    return kind;
  }
}
