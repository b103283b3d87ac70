package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Trace;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Verdict;
import org.jspecify.annotations.Nullable;

/** Finds the first store or return, in the order in which they happened, that is not justified. */
final class Blame {
  private final Criterion criterion;
  private final Verdict tolerated;

  Blame(Oracle oracle, Promise promise) {
    this.criterion = oracle.under(promise);
    this.tolerated = Verdict.tolerated(promise);
  }

  /** Returns an {@link Action.Write} for a store, a {@link Frame} for a return, or null. */
  @Nullable Action first(Trace trace, int lastStep) {
    for (Frame call : trace.calls()) {
      Action found = call.step <= lastStep ? first(call) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Action first(Frame frame) {
    for (Action action : frame.actions()) {
      Action found = action instanceof Frame child ? first(child) : null;
      if (found != null) {
        return found;
      } else if (action instanceof Action.Write write
          && write.by() != null
          && criterion.ofEntry(write.node(), write.entry()).worseThan(tolerated)) {
        return write;
      }
    }
    boolean claims = frame.answered() && !frame.interrupted() && frame.alpha < frame.beta;
    return claims
            && criterion
                .ofResult(frame.node, frame.alpha, frame.beta, frame.depth, frame.value())
                .worseThan(tolerated)
        ? frame
        : null;
  }
}
