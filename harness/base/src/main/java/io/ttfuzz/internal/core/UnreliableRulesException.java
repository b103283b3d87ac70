package io.ttfuzz.internal.core;

import io.ttfuzz.internal.text.BadInputException;

/**
 * What failures are judged by has proved false, so those that are not yet findings show nothing.
 */
public final class UnreliableRulesException extends BadInputException {
  private static final long serialVersionUID = 1;

  public UnreliableRulesException(String message) {
    super(message);
  }
}
