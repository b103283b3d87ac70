package io.ttfuzz.internal.game;

import io.ttfuzz.internal.text.BadInputException;

/** A game that is not turn-based, not acyclic or too deep, with a node where that shows. */
public final class GameShapeException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final int node;

  GameShapeException(int node, String message) {
    super(message);
    this.node = node;
  }

  public int node() {
    return node;
  }
}
