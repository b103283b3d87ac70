package io.ttfuzz.internal.uci.judge;

/**
 * The entry of the table that has hidden a repetition.
 *
 * @param evidence a sentence on how that is known
 */
public record Hider(Place place, String evidence) {
  /** Whose entry it is. */
  public enum Place {
    /** The lookup came before the test for repetition. */
    REPEATED_POSITION,
    ABOVE,
    UNKNOWN
  }
}
