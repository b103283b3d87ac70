package io.ttfuzz.internal.kind;

/** The run has ended in the middle of a case, which then does not count. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
