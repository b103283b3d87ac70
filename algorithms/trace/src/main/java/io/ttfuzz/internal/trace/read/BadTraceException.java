package io.ttfuzz.internal.trace.read;

import io.ttfuzz.internal.text.BadInputException;

/** A trace is malformed, or its search is wrapped wrongly, so nothing in it can be believed. */
public final class BadTraceException extends BadInputException {
  private static final long serialVersionUID = 1;

  /** The message without the file and the line's number. */
  public final String problem;

  BadTraceException(String place, String problem) {
    super(place + ": " + problem);
    this.problem = problem;
  }
}
