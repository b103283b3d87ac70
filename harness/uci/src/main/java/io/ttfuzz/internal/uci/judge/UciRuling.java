package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.uci.client.Reply;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call's answer, and what it is worth.
 *
 * @param reply null if the engine gave none
 * @param claim the mate that it announced, if that is judged
 * @param flaws what is wrong with the score, and then with the moves
 * @param truth what is known of the position, such as "mate in 2"
 * @param detail why the score is not judged, or how the engine ended; else empty
 * @param repetition the draw that its move runs into, though it announces a clear win; else null
 */
public record UciRuling(
    @Nullable Reply reply,
    @Nullable Distance claim,
    List<UciFlaw> flaws,
    Judged judged,
    String truth,
    String detail,
    @Nullable Repetition repetition)
    implements Serializable {
  static final String UNKNOWN = "unknown";

  /** How much of an answer was judged. */
  public enum Judged {
    NOTHING,
    /** Only whether its move and its line are legal. */
    MOVES,
    ALL
  }

  /**
   * Tells whether the call is evidence, for the engine or against it. A legal move alone is none.
   */
  public boolean counts() {
    return judged == Judged.ALL || !flaws.isEmpty();
  }

  /** Tells whether enough of the answer was judged for a flaw to show. */
  public boolean couldShow(UciFlaw flaw) {
    return switch (flaw) {
      case CRASH, TIMEOUT -> reply != null && !reply.stopped();
      case ILLEGAL_MOVE -> judged != Judged.NOTHING;
      case ILLEGAL_LINE -> judged != Judged.NOTHING && reply != null && !reply.line().isEmpty();
      case WIN_CLAIMED_INTO_REPETITION ->
          judged != Judged.NOTHING && reply != null && reply.isExact();
      default -> judged == Judged.ALL;
    };
  }

  UciRuling with(UciFlaw flaw) {
    return new UciRuling(
        reply,
        claim,
        Stream.concat(flaws.stream(), Stream.of(flaw)).toList(),
        judged,
        truth,
        detail,
        repetition);
  }

  /** Tells whether a mate was announced, and is true. */
  public boolean confirmsMate() {
    return claim != null && flaws.stream().noneMatch(flaw -> flaw.kind() == FailureKind.VALUE);
  }
}
