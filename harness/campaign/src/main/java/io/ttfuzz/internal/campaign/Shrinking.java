package io.ttfuzz.internal.campaign;

/** What a campaign and the shrinker of one failure tell each other. */
public interface Shrinking {
  /** Tells when to make do with the best case so far. */
  boolean isCancelled();

  /** Tells when to give up soon on a search for a smaller case that has stalled. */
  default boolean isHurried() {
    return false;
  }

  /** Hears of a case that is as small as single edits make it. A smaller one may follow. */
  default void reached(Dossier.Extent extent, String text) {}
}
