package io.ttfuzz.internal.finding;

/**
 * How a file, a search or a run stands with its promise. Of several, the last in this order counts.
 */
public enum Status {
  PASSED,
  NOT_JUDGED,
  FAILED
}
