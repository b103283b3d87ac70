package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.finding.Kind;
import io.ttfuzz.internal.uci.client.Reply;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One call's answer, and what it is worth.
 *
 * @param reply null if the engine gave none
 * @param claim the mate that it announced, if that is judged
 * @param detail why the score is not judged, or how the engine ended; else empty
 */
public record Ruling(
    @Nullable Reply reply, @Nullable Distance claim, @Nullable UciFlaw flaw, String detail)
    implements Serializable {
  /** Tells whether a mate was announced, and is true. */
  public boolean confirmsMate() {
    return claim != null && (flaw == null || flaw.kind() != Kind.VALUE);
  }
}
