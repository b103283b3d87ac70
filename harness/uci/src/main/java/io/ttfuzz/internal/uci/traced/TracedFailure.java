package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.NodePlace;
import io.ttfuzz.internal.traces.TraceFailure;
import io.ttfuzz.internal.uci.judge.ScriptFailure;
import io.ttfuzz.internal.uci.judge.UciCase;
import io.ttfuzz.internal.uci.script.Go;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A failure that an engine's trace shows.
 *
 * @param firstCall how many calls the trace had before those of its case
 */
public record TracedFailure(UciCase source, Exhibit exhibit, int firstCall)
    implements ScriptFailure, TraceFailure {

  public Finding explained(Repeat repeat) {
    return explained(repeat, place -> "call " + (call(place) + 1), true);
  }

  /** Leaves out the calls after the one that shows it. */
  public TracedFailure cutShort() {
    int last = call(exhibit.last());
    return new TracedFailure(source.firstCalls(last + 1), exhibit, firstCall);
  }

  /** A call where the game is over is not made, and so is not in the trace. */
  private int call(NodePlace place) {
    List<Go> calls = source.script().calls();
    return IntStream.range(0, calls.size())
        .filter(call -> !calls.get(call).position().moves().isEmpty())
        .skip(Math.max(0, place.call() - firstCall))
        .findFirst()
        .orElse(calls.size() - 1);
  }
}
