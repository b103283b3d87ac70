package io.ttfuzz.internal.trace.table;

/** What an open node's position is known by. The first three are hashes. */
public final class Identity {
  /** Equal where a table may take one position for the other. */
  public long ofPosition;

  /** Equal where the keys must be. */
  public long ofKey;

  /**
   * Unless it is 0, a key may also count the moves since this last changed, which the text does not
   * say.
   */
  public long progress;

  /** Whether the text is known to hold all that a key may. */
  public boolean isUnderstood;

  /** Whether the text has a count of moves so high that a table may mix it into its key. */
  public boolean hasLateClock;

  /** Its row in the perfect table, or none if that is full. */
  public int row;
}
