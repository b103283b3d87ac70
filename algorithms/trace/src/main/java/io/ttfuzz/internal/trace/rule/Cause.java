package io.ttfuzz.internal.trace.rule;

/** What a finding of the trace is called. Each but {@link #UNBACKED_HIT} names a bug. */
public enum Cause {
  ONE_KEY_TWO_POSITIONS,
  TWO_KEYS_ONE_POSITION,
  WRONG_DEPTH,
  WRONG_BOUND,
  MATE_DISTANCE,
  STORED_AFTER_STOP,
  STORED_PARTIAL_SEARCH,
  EMPTY_SLOT,
  OTHER_NODES_ENTRY,
  UNBACKED_HIT;

  public boolean isOfTheKey() {
    return this == ONE_KEY_TWO_POSITIONS || this == TWO_KEYS_ONE_POSITION;
  }
}
