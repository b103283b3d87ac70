package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.kind.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Looks at single cases of one {@link Target}. A case comes as one {@link Specimen} for each
 * search, in the arena's order. One thread uses the searches at a time, but any may generate cases.
 */
public interface Investigator extends AutoCloseable {
  /** Returns the token of the case that a search gets from a seed. */
  String token(int subject, long seed);

  List<Specimen> generate(String token);

  /** Reads a case file, and tells {@code notes} what it had to guess. */
  List<Specimen> read(Path file, Consumer<String> notes);

  /** Reads a finding's case file, to be judged as the case of its token was. */
  default List<Specimen> reread(Path file, String token) {
    return read(file, note -> {});
  }

  /** Returns sentences on what is odd about the searches but no finding. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  void close();
}
