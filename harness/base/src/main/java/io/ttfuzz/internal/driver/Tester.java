package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * One running search, with all that its kind of case must supply. One thread uses it at a time.
 *
 * @param <C> a case
 * @param <F> a failure, of any of the case's judges
 */
public interface Tester<C, F extends Failure> extends AutoCloseable {
  Subject subject();

  /** Reads a case file, and tells {@code notes} what it leaves out. */
  C read(Path file, Consumer<String> notes);

  /** Reads a finding's case file, to be judged as the case of its token was. */
  default C reread(Path file, String token) {
    return read(file, note -> {});
  }

  Outcome<F> run(C source);

  /** Generates and runs a token's case, and counts what it shows. */
  List<F> fuzz(String token, Tally tally);

  /** Returns what works on the failures of the judge that found this one. */
  Investigator<? extends F> investigator(F failure);

  /** Has the next case run in a new process. */
  void restart();

  /** Tells whether a new case empties the table for certain, without a new process. */
  default boolean forgets() {
    return true;
  }

  /** Returns sentences on what is odd about the search but no finding. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  void close();
}
