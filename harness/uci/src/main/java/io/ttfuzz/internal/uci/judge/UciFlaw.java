package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.text.Text;
import java.util.stream.Stream;

/** What can be wrong with a chess engine's answer. */
public enum UciFlaw {
  FALSE_MATE(FailureKind.VALUE),
  SHORT_MATE(FailureKind.VALUE),
  MATE_PAST_FIFTY(FailureKind.VALUE),
  MISSED_MATE(FailureKind.VALUE),
  LONG_MATE(FailureKind.VALUE),
  ILLEGAL_MOVE(FailureKind.MOVE),
  ILLEGAL_LINE(FailureKind.MOVE),
  MOVE_GIVES_UP_MATE(FailureKind.MOVE),
  WIN_CLAIMED_INTO_REPETITION(FailureKind.MOVE),
  CRASH(FailureKind.CRASH),
  TIMEOUT(FailureKind.TIMEOUT);

  private final FailureKind kind;

  UciFlaw(FailureKind kind) {
    this.kind = kind;
  }

  public FailureKind kind() {
    return kind;
  }

  /**
   * Returns the flaw that a finding's cause starts with. Of one that is unknown, the most is asked.
   */
  public static UciFlaw ofCause(String cause) {
    return Stream.of(values())
        .filter(flaw -> cause.contains(":" + Text.label(flaw)))
        .findFirst()
        .orElse(FALSE_MATE);
  }

  public boolean isOfAMate() {
    return kind == FailureKind.VALUE || this == MOVE_GIVES_UP_MATE;
  }
}
