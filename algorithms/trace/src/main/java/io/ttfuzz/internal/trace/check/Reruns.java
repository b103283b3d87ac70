package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.judgement.HitProfile;
import java.util.Map;
import java.util.Set;

/** What can be learnt of a search by running it again. */
public interface Reruns {
  /** A recorded trace has only itself. */
  Reruns NONE = new Reruns() {};

  /** Returns what a few fixed cases show of the search. */
  default HitProfile usual() {
    return HitProfile.NONE;
  }

  /**
   * Tells of nodes that are marked as stopped whether each does just the same without the stop. It
   * leaves out those of which that cannot be told.
   */
  default Map<Integer, Boolean> finished(Set<Integer> stopped) {
    return Map.of();
  }
}
