package io.ttfuzz.internal.play;

import io.ttfuzz.internal.game.LimitException;

/** A call did more work than any call may. */
final class OverBudgetException extends LimitException {
  private static final long serialVersionUID = 1;

  OverBudgetException(String message) {
    super(message);
  }
}
