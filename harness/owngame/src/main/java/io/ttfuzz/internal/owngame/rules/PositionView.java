package io.ttfuzz.internal.owngame.rules;

import java.io.Serializable;

/**
 * A position as the adapter shows it. Keys can be compared only until the next {@link
 * Rules#restart}.
 *
 * @param key empty if the adapter has none
 * @param freshKey the same as the key if the adapter has no other
 */
public record PositionView(boolean whiteToMove, String text, String key, String freshKey)
    implements Serializable {
  /** Returns what a position is known by. */
  public String identity() {
    return (whiteToMove ? "w" : "b") + text;
  }

  public String side() {
    return whiteToMove ? "White" : "Black";
  }
}
