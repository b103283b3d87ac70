package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.Set;

/** Asks for the mate score, where a trace has not said it and that would show more. */
final class MateScoreCheck implements Check {
  private static final Set<TraceCause> UNNAMED =
      Set.of(TraceCause.UNBACKED_HIT, TraceCause.STORE_UNBACKED, TraceCause.LOOKUP_UNBACKED);

  private final ValueScale scale;
  private long hitsLikeMates;

  MateScoreCheck(Checker.Context context) {
    scale = context.scale();
  }

  @Override
  public void left(Node node, Identity position) {
    hitsLikeMates +=
        node.hasHit() && node.mark == Node.Mark.WHOLE && scale.needsMate(node.hit) ? 1 : 0;
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    judgement.countIfAny(Judgement.LIKE_MATES, hitsLikeMates);
    hitsLikeMates = 0;
    judgement.exhibits.replaceAll(
        exhibit ->
            mayBeOfAMate(exhibit)
                ? exhibit.and(
                    Sentence.of(
                        "That value may be a mate. If so, print 'ttf mate N' with the score of a mate at the root, and ttfuzz can tell whether its distance is what is wrong."))
                : exhibit);
  }

  private boolean mayBeOfAMate(Exhibit exhibit) {
    return Double.isNaN(scale.mate())
        && UNNAMED.contains(exhibit.cause())
        && scale.mayBeMate(exhibit.claims().get(0).value());
  }
}
