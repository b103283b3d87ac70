package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.text.Text;

/**
 * How a file, a search or a run stands with its promise. Of several, the last in this order counts.
 */
public enum Status {
  PASSED,
  NOT_JUDGED,
  FAILED;

  /** Says how a case stands, as at the top of its page. */
  public String towards(Promise promise) {
    String verb =
        switch (this) {
          case PASSED -> "Keeps";
          case FAILED -> "Breaks";
          case NOT_JUDGED -> "Says nothing of";
        };
    return verb + " the promise '" + Text.label(promise) + "'";
  }
}
