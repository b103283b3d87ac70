package io.ttfuzz.internal.play;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.LimitException;
import java.time.Duration;

/** A search, ready to run cases. One thread uses it at a time. */
public interface Player extends AutoCloseable {
  Traits traits();

  /**
   * Runs a case from an empty table.
   *
   * @param inject whether the case's entries are injected, where the table is ours
   * @throws LimitException if the case is out of the search's range or over the visit budget
   */
  void play(FlatCase source, boolean inject, Observer observer);

  /** Announces a case that is played soon, so that a search in another process can start on it. */
  default void expect(FlatCase source, boolean inject) {}

  /** Drops announced cases, and whatever the search has kept from earlier ones. */
  default void restart() {}

  /** Tells whether the last case cost the search its process. */
  default boolean died() {
    return false;
  }

  /** Sets how long a call may take, where the search can be killed. */
  default void setCallTimeout(Duration timeout) {}

  @Override
  default void close() {}
}
