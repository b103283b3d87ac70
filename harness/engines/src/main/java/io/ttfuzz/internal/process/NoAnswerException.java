package io.ttfuzz.internal.process;

import io.ttfuzz.internal.game.MissingAnswer;

/** A child process did not give the answer that was due. The message says what it did instead. */
public final class NoAnswerException extends Exception {
  private static final long serialVersionUID = 1;

  private final MissingAnswer.Reason reason;
  private final String particular;

  public NoAnswerException(MissingAnswer.Reason reason, String particular, String message) {
    super(message);
    this.reason = reason;
    this.particular = particular;
  }

  public boolean timedOut() {
    return reason.isTimeout();
  }

  /** Returns the same in other words. */
  public NoAnswerException saying(String message) {
    return new NoAnswerException(reason, particular, message);
  }

  public MissingAnswer missing() {
    return new MissingAnswer(reason, particular, String.valueOf(getMessage()));
  }
}
