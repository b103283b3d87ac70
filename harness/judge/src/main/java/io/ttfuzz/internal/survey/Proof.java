package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Flag;
import java.util.List;

/**
 * That a search has a bug in some area.
 *
 * @param flags a flag that it was seen to store, and the one that was right there; else empty
 * @param failures in how many games it showed, of {@code games} in which no other kind can
 */
public record Proof(Area area, Site site, List<Flag> flags, int failures, int games) {
  /** Where in a reported table the trouble starts. */
  public enum Site {
    UNKNOWN,
    STORE,
    LOOKUP
  }
}
