package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import java.io.Serializable;

/**
 * The fuzzing loop of one {@link Target} in one worker. Searches go by their place in the target.
 */
public interface Runner extends AutoCloseable {
  /** Takes the results of a block of cases. */
  interface Results {
    Tally tally(int search);

    /**
     * Tells whether the run is over. A case that takes long asks often, which also keeps the run's
     * clock going, and then throws a {@link StoppedException}.
     */
    default boolean isStopped() {
      return false;
    }

    /**
     * Notes a failure.
     *
     * @param token prints as the token of its case. Most failures are only counted, and never ask
     * @param alone whether it is to be picked apart from the others, as one call from an empty
     *     table
     * @param died whether it cost the search its process
     */
    void failed(int search, Serializable token, Failure failure, boolean alone, boolean died);
  }

  /** Runs one case through all searches. Ordinals rise, and those up to {@code to} follow next. */
  void run(long ordinal, long to, Results results);

  /** Hands over the counts that it has kept to itself during a block. */
  default void endBlock(Results results) {}

  /** Returns the time that this thread has spent so far on work that is done only once. */
  default long nanosPreparing() {
    return 0;
  }

  @Override
  void close();
}
