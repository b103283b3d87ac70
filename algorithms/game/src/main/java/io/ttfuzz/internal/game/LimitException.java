package io.ttfuzz.internal.game;

import io.ttfuzz.internal.text.BadInputException;

/** A well-formed case that is too much work, or out of a search's range. Never a finding. */
public class LimitException extends BadInputException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }
}
