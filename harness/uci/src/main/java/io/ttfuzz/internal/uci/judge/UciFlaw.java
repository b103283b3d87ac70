package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.text.Text;
import java.util.stream.Stream;

/** What can be wrong with a chess engine's answer. */
public enum UciFlaw {
  FALSE_MATE(Kind.VALUE),
  SHORT_MATE(Kind.VALUE),
  MATE_PAST_FIFTY(Kind.VALUE),
  MISSED_MATE(Kind.VALUE),
  LONG_MATE(Kind.VALUE),
  ILLEGAL_MOVE(Kind.MOVE),
  ILLEGAL_LINE(Kind.MOVE),
  MOVE_GIVES_UP_MATE(Kind.MOVE),
  CRASH(Kind.CRASH),
  TIMEOUT(Kind.TIMEOUT);

  private final Kind kind;

  UciFlaw(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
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
}
