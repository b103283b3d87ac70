package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.trace.name.Exhibit;
import io.ttfuzz.internal.trace.name.NodePlace;
import io.ttfuzz.internal.traces.TraceFailure;
import java.util.List;

/**
 * A failure that the trace of some calls shows.
 *
 * @param starts the number of each call's first node
 */
record UnbackedPlay(Play play, List<Integer> starts, Exhibit exhibit)
    implements OfCalls, TraceFailure {
  static UnbackedPlay of(List<Play.Call> calls, List<Integer> starts, Exhibit exhibit) {
    return new UnbackedPlay(
        Play.ofCalls(calls.subList(0, call(starts, exhibit.last()) + 1)), starts, exhibit);
  }

  @Override
  public Finding explained(Rules rules, Repeat repeat, Budget budget) {
    return explained(repeat, new PlayPlaces(rules, this, budget), true);
  }

  /** Returns the place among the calls of the one that has a node. */
  int call(NodePlace place) {
    return call(starts, place);
  }

  private static int call(List<Integer> starts, NodePlace place) {
    return (int) starts.stream().filter(start -> start <= place.number()).count() - 1;
  }
}
