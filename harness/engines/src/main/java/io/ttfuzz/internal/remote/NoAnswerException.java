package io.ttfuzz.internal.remote;

/** A child process did not give the answer that was due. The message says what it did instead. */
final class NoAnswerException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean timedOut;

  NoAnswerException(boolean timedOut, String message) {
    super(message);
    this.timedOut = timedOut;
  }

  boolean timedOut() {
    return timedOut;
  }
}
