package io.ttfuzz.internal.process;

import io.ttfuzz.internal.game.MissingAnswer;

/** A child process did not give the answer that was due. The message says what it did instead. */
public final class NoAnswerException extends Exception {
  private static final long serialVersionUID = 1;

  public final MissingAnswer missing;

  public NoAnswerException(MissingAnswer.Reason reason, String particular, String message) {
    super(message);
    missing = new MissingAnswer(reason, particular, message);
  }

  public boolean timedOut() {
    return missing.reason().isTimeout();
  }

  /** Returns the same in other words. */
  public NoAnswerException saying(String message) {
    return new NoAnswerException(missing.reason(), missing.particular(), message);
  }
}
