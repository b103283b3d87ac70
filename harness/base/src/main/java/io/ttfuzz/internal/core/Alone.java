package io.ttfuzz.internal.core;

/** What the failing call of a case does by itself, on an empty table. */
public enum Alone {
  UNKNOWN,
  FAILS,
  PASSES
}
