package io.ttfuzz.internal.owngame.referee;

import io.ttfuzz.internal.core.Signature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.Position;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.script.Play;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one call.
 *
 * @param flaw null if the answer has a witness
 */
public record Ruling(
    Play.Call call, Position position, Answer answer, Verdict verdict, @Nullable Flaw flaw) {
  public boolean has(Signature signature) {
    return flaw != null && signature.equals(new Signature(flaw.kind(), verdict));
  }
}
