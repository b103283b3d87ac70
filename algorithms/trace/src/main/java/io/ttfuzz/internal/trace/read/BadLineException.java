package io.ttfuzz.internal.trace.read;

/** Says what is wrong with a line, or with where it stands. The reader adds which line it is. */
public final class BadLineException extends Exception {
  private static final long serialVersionUID = 1;

  public BadLineException(String problem) {
    super(problem);
  }
}
