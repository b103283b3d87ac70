package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import java.util.List;

/**
 * The fuzzing loop of one {@link Target} in one worker. Searches go by their place in the arena.
 */
public interface Runner extends AutoCloseable {
  /** Hears of the cases that fail. */
  @FunctionalInterface
  interface Listener {
    /**
     * Notes a failure.
     *
     * @param alone whether it is to be picked apart from the others, as one call from an empty
     *     table
     * @param died whether it cost the search its process
     */
    void failed(int subject, Failure symptom, boolean alone, boolean died);
  }

  /** Runs one case through all searches. Ordinals rise, and those up to {@code to} follow next. */
  void run(long ordinal, long to, Listener listener);

  /** Returns the time that this thread has spent so far on work that is done only once. */
  default long nanosPreparing() {
    return 0;
  }

  /** Hands over each search's counts so far, and starts new ones. */
  List<Tally> takeTallies();

  @Override
  void close();
}
