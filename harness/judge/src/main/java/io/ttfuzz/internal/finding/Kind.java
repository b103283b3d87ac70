package io.ttfuzz.internal.finding;

/** What failed. Of two failures with one verdict, the earlier kind counts. */
public enum Kind {
  CRASH,
  TIMEOUT,
  VALUE,
  MOVE,
  ENTRY,
  KEY;

  public boolean isMisbehaviour() {
    return this == CRASH || this == TIMEOUT;
  }
}
