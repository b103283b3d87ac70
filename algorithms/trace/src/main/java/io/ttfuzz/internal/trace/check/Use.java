package io.ttfuzz.internal.trace.check;

/** A way in which a table saves work. */
public enum Use {
  FAIL_HIGH("failHigh"),
  FAIL_LOW("failLow"),
  /** Those of the two in which the earlier search had just the same depth. */
  EQUAL_DEPTH("equalDepth"),
  /** A move that has refuted a position is among the first two when that comes again. */
  REFUTATION("refutation"),
  /**
   * Those in which it was not the first time, so that the order of moves alone does not find it.
   */
  LATE_REFUTATION("lateRefutation");

  /** What the names of its counts start with. */
  public final String stem;

  Use(String stem) {
    this.stem = stem;
  }

  /** Which opportunities are counted together. */
  public enum Age {
    ANY(""),
    /** The earlier search was so recent that even a crowded table should still have it. */
    RECENT("Recent"),
    /** It was in an earlier call. */
    OLDER_CALL("FromEarlierCalls");

    private final String word;

    Age(String word) {
      this.word = word;
    }
  }

  public String opportunities(Age age) {
    return stem + "Opportunities" + age.word;
  }

  public String taken(Age age) {
    return stem + "Taken" + age.word;
  }
}
