package io.ttfuzz.internal.core;

import java.util.Optional;

/** What failed. Of two failures with one verdict, the earlier kind counts. */
public enum FailureKind {
  CRASH,
  TIMEOUT,
  HIT,
  VALUE,
  MOVE,
  ENTRY,
  KEY;

  /** Says what is wrong with a search, for the kinds that no promise speaks of. */
  public Optional<String> fault() {
    return switch (this) {
      case HIT -> Optional.of("has a cutoff by its table that no search backs");
      case KEY -> Optional.of("has a wrong key");
      default -> Optional.empty();
    };
  }

  public boolean isMisbehaviour() {
    return this == CRASH || this == TIMEOUT;
  }
}
