package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.store.CaseFormat;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A kind of case, as the command line knows it. Its fields are its own flags, annotated for
 * picocli. It is also the service by which the store checks its files.
 */
public interface CaseKind extends CaseFormat {
  /** Returns those of the given flags that each name a search of the user's. */
  List<String> ownSearches();

  /** Returns the searches that the flags name, if any of them plays this kind. */
  Optional<Arena> arena(SearchFlags flags);

  /** Says what flags a case of this kind needs. */
  String needs();

  /** Tells whether a text is meant as one of its tokens, of this release or another. */
  boolean owns(String text);

  /** Returns a token as ttfuzz spells it, and refuses what is none. */
  String token(String text);

  /** Returns how long to fuzz if the user does not say. */
  Duration usualTime();
}
