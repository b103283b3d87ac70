package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.summary.FindingRecord;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One case, put to one search. */
public interface Specimen {
  /** What a run of the case gave. */
  record Result(Outcome outcome, Tally tally, Coverage coverage) {}

  /** Tells whether a run of a finding's case looked at what had failed in it. */
  @FunctionalInterface
  interface Coverage {
    /** Returns why the run could not have shown the failure again, if so. */
    Optional<String> gap(FindingRecord finding, boolean isMinimal);
  }

  /** A report's files by name, and how the search stands with its promise in it. */
  record Drawn(Map<String, String> files, Status status) {}

  /** A cause, and a size that shrinking will reach at least. */
  record Guess(String cause, Dossier.Extent extent) {}

  Subject subject();

  Result run();

  /** Describes a failure as it was seen. This leaves the search alone, so any thread may ask. */
  Dossier unshrunk(Failure seen, String token);

  /** Returns the cause of a failure if a few runs of the case as it is can name its bug. */
  default Optional<String> namedCause(Failure seen) {
    return Optional.empty();
  }

  /** Returns what a failure seems to come to, at a fraction of the cost of {@link #minimize}. */
  Guess guess(Failure seen, BooleanSupplier cancelled);

  /**
   * Shrinks a failure, and makes sure that what it reports really fails.
   *
   * @param token what replays the case
   */
  Dossier minimize(Failure seen, String token, Shrinking shrinking);

  /** Judges every call, for {@code check}. It tells {@code notes} what the search did not get. */
  Checked check(Consumer<String> notes);

  /** Draws the case as it is. */
  Drawn report(String file);
}
