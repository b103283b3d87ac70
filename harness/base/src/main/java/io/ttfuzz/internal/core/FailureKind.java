package io.ttfuzz.internal.core;

/** What failed. Of two failures with one verdict, the earlier kind counts. */
public enum FailureKind {
  CRASH,
  TIMEOUT,
  HIT,
  VALUE,
  MOVE,
  ENTRY,
  KEY;

  public boolean isMisbehaviour() {
    return this == CRASH || this == TIMEOUT;
  }
}
