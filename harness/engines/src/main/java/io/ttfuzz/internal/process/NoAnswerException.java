package io.ttfuzz.internal.process;

/** A child process did not give the answer that was due. The message says what it did instead. */
public final class NoAnswerException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean timedOut;

  public NoAnswerException(boolean timedOut, String message) {
    super(message);
    this.timedOut = timedOut;
  }

  public boolean timedOut() {
    return timedOut;
  }
}
