package io.ttfuzz.internal.kind;

import java.time.Duration;
import java.util.Optional;

/**
 * A kind of case, as the command line knows it. Its fields are its own flags, annotated for
 * picocli. It is also the service by which the store checks its files.
 */
public interface KindOptions extends CaseKind {
  /** The order of the flags that most users come for. The others have -1. */
  int FIRST_IN_HELP = -3;

  /** Returns the searches that the flags name, if any of them plays this kind. */
  Optional<Target> target(SearchFlags flags);

  /**
   * What the command line says of it.
   *
   * @param letter what its tokens start with, before the number of their family
   * @param needs says what flags one of its cases needs
   * @param time how long to fuzz if the user does not say
   */
  record About(char letter, String needs, Duration time) {}

  About about();

  /** Tells whether a text is meant as one of its tokens, of this release or another. */
  default boolean owns(String text) {
    return text.strip().matches("(?i)" + about().letter() + "[0-9]+-[^./]*");
  }

  /** Returns a token as ttfuzz spells it, and refuses what is none. */
  String token(String text);
}
