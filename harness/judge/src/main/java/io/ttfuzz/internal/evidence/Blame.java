package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the first store or return, in the order in which they happened, that is not justified. */
public final class Blame {
  private final Criterion criterion;
  private final Verdict tolerated;

  public Blame(Oracle oracle, Promise promise) {
    this.criterion = oracle.under(promise);
    this.tolerated = Verdict.tolerated(promise);
  }

  /** Returns an {@link Action.Write} for a store, a {@link Frame} for a return, or null. */
  public @Nullable Action first(Recording recording, int lastStep) {
    for (Frame call : recording.calls()) {
      Action found = call.step <= lastStep ? first(call) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public boolean isJustified(int node, Entry entry) {
    return !criterion.ofEntry(node, entry).worseThan(tolerated);
  }

  /** Returns the bounds as which a store would be justified. */
  public List<Flag> flagsThatHold(Action.Write write) {
    return Stream.of(Flag.LOWER, Flag.UPPER)
        .filter(
            flag ->
                isJustified(
                    write.node(), new Entry(write.entry().value(), write.entry().depth(), flag)))
        .toList();
  }

  private @Nullable Action first(Frame frame) {
    for (Action action : frame.actions()) {
      Action found = action instanceof Frame child ? first(child) : null;
      if (found != null) {
        return found;
      } else if (action instanceof Action.Write write
          && write.by() != null
          && !isJustified(write.node(), write.entry())) {
        return write;
      }
    }
    boolean claims = frame.answered() && !frame.interrupted() && frame.alpha < frame.beta;
    return claims && !isJustified(frame.node, new Entry(frame.value(), frame.depth, frame.claim()))
        ? frame
        : null;
  }
}
