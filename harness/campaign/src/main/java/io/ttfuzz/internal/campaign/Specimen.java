package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.finding.Tally;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One case, put to one search. */
public interface Specimen {
  /** The result of a run; {@code symptom} is null if it passes. */
  record Result(@Nullable Symptom symptom, Tally tally) {}

  /** What a command prints or writes, and whether the search kept its promise. */
  record Shown<T>(T content, boolean keepsPromise) {}

  Subject subject();

  Result run();

  /**
   * Shrinks a failure, and makes sure that what it reports really fails.
   *
   * @param token what replays the case
   * @param cancelled tells when to make do with the best case so far
   */
  Dossier minimize(Symptom seen, String token, BooleanSupplier cancelled);

  /** Judges every call, for {@code check}. It tells {@code notes} what the search did not get. */
  Shown<String> check(String file, boolean json, Consumer<String> notes);

  /** Draws the case as it is, and returns the report's files by name. */
  Shown<Map<String, String>> report(String file);
}
