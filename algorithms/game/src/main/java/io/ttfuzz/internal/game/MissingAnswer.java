package io.ttfuzz.internal.game;

import java.io.Serializable;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Why a call has no answer. Users accept causes that are named after the first two parts, so the
 * words of the third are free to change.
 *
 * @param particular the exit status, the simple name of what was thrown, or the fraction that was
 *     sent; else empty
 * @param detail what to tell the user, with the stack trace or the search's last words
 */
public record MissingAnswer(Reason reason, String particular, String detail)
    implements Serializable {
  /** What the search did in place of answering. */
  public enum Reason {
    TIMED_OUT,
    /** It timed out, and its answer came when its input was closed. */
    HELD_OUTPUT_BACK,
    SENT_BAD_LINE,
    EXITED,
    THREW,
    CLOSED_OUTPUT;

    public boolean isTimeout() {
      return this == TIMED_OUT || this == HELD_OUTPUT_BACK;
    }
  }

  /** Returns the number that made a line malformed by not being whole. */
  public OptionalDouble fraction() {
    return reason == Reason.SENT_BAD_LINE && !particular.isEmpty()
        ? OptionalDouble.of(Double.parseDouble(particular))
        : OptionalDouble.empty();
  }

  /** Returns the name by which users accept it. */
  public String cause() {

    return switch (reason) {
      case TIMED_OUT -> "timeout";
      case HELD_OUTPUT_BACK -> "output-not-flushed";
      case SENT_BAD_LINE -> "bad-line";
      case EXITED -> "exit-" + particular;
      case THREW ->
          particular.matches("\\w+(Exception|Error)")
              ? particular.toLowerCase(Locale.ROOT).replace('_', '-')
              : "crash";
      case CLOSED_OUTPUT -> "crash";
    };
  }
}
