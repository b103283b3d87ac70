package io.ttfuzz.internal.owngame.referee;

import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one call.
 *
 * @param flaw null if the answer has a witness, or is not judged
 * @param excuse why the answer is not judged, or null
 */
public record PlayRuling(
    Play.Call call,
    GraphPosition position,
    Answer answer,
    Verdict verdict,
    @Nullable Flaw flaw,
    @Nullable String excuse) {
  PlayRuling(
      Play.Call call, GraphPosition position, Answer answer, Verdict verdict, @Nullable Flaw flaw) {
    this(call, position, answer, verdict, flaw, null);
  }

  public static PlayRuling excused(
      Play.Call call, GraphPosition position, Answer answer, String why) {
    return new PlayRuling(call, position, answer, Verdict.AGREES, null, why);
  }

  /** Returns the answer, if there was one and it was judged. */
  public Optional<Answer.Found> judged() {
    return excuse == null && call.stop() == 0 && answer instanceof Answer.Found found
        ? Optional.of(found)
        : Optional.empty();
  }

  public boolean has(Signature signature) {
    return flaw != null && signature.equals(new Signature(flaw.kind(), verdict));
  }

  /** Counts its verdict, if an answer was judged. */
  public void countIn(Tally tally) {
    judged()
        .ifPresent(
            found -> {
              tally.callVerdicts[verdict.ordinal()]++;
              tally.moveVerdicts[verdict.ordinal()] +=
                  found.move() != null && flaw != Flaw.WRONG_VALUE ? 1 : 0;
            });
  }
}
