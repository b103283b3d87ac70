package io.ttfuzz.internal.trees.render;

import java.io.Serializable;
import java.time.Duration;

/**
 * How a regression test gets back to a search.
 *
 * @param target the built-in search's name, the class's name or the engine's command
 */
public record Reproduction(Origin origin, String target, Duration callTimeout)
    implements Serializable {
  /** Where a search comes from. */
  public enum Origin {
    BUILT_IN,
    CLASS,
    ENGINE
  }
}
