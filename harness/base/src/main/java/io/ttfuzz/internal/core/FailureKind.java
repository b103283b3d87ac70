package io.ttfuzz.internal.core;

import java.util.Optional;

/** What failed. Of two failures with one verdict, the earlier kind counts. */
public enum FailureKind {
  CRASH,
  TIMEOUT,
  SEARCH,
  STORE,
  TABLE,
  HIT,
  VALUE,
  MOVE,
  ENTRY,
  KEY;

  /** Says what is wrong with a search, for the kinds that no promise speaks of. */
  public Optional<String> fault() {
    return switch (this) {
      case SEARCH -> Optional.of("returns a mate that its search has not found");
      case STORE -> Optional.of("has a store that its search does not back");
      case TABLE -> Optional.of("has an entry in its table that no store backs");
      case HIT -> Optional.of("has a cutoff by its table that no search backs");
      case KEY -> Optional.of("has a wrong key");
      default -> Optional.empty();
    };
  }

  /** Tells whether nothing but a trace can show it. */
  public boolean needsATrace() {
    return this == SEARCH || this == STORE || this == TABLE || this == HIT;
  }

  public boolean isMisbehaviour() {
    return this == CRASH || this == TIMEOUT;
  }
}
