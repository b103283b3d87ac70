package io.ttfuzz.internal.chess;

import io.ttfuzz.internal.text.BadInputException;

/** A position or a move that is right only in Chess960. A log may have such games among others. */
public final class Chess960Exception extends BadInputException {
  private static final long serialVersionUID = 1;

  public Chess960Exception(String message) {
    super(message);
  }
}
