package io.ttfuzz.internal.uci.judge;

/**
 * What has hidden a repetition.
 *
 * @param evidence a sentence on how that is known
 */
public record Hider(Place place, String evidence) {
  /** Where the search missed it. */
  public enum Place {
    /** The lookup came before the test for repetition. */
    REPEATED_POSITION,
    ABOVE,
    /** No entry is to blame. The last search of the repeated position had no depth left. */
    HORIZON,
    UNKNOWN
  }
}
