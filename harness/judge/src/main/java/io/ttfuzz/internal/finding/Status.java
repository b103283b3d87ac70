package io.ttfuzz.internal.finding;

import io.ttfuzz.internal.text.Text;

/**
 * How a file, a search or a run stands with its promise. Of several, the last in this order counts.
 */
public enum Status {
  PASSED,
  NOT_JUDGED,
  FAILED;

  public String label() {
    return Text.label(this).replace('_', '-');
  }
}
