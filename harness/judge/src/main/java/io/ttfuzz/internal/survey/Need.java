package io.ttfuzz.internal.survey;

/**
 * Something without which a case passes. That groups findings, but is no evidence of any one bug.
 */
public enum Need {
  INTERRUPTION,
  CROWDED_TABLE,
  MATE,
  CAPTURE
}
