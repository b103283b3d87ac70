package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;

/** Whoever waits for the driver. */
@FunctionalInterface
public interface Watcher {
  Watcher PATIENT = () -> false;

  /** Tells when to make do with what is known so far. */
  boolean isCancelled();

  /** Tells when to give up soon on a search for a smaller case that has stalled. */
  default boolean isHurried() {
    return false;
  }

  /** Hears of a case that is as small as single edits make it. A smaller one may follow. */
  default void reached(Failure small) {}
}
