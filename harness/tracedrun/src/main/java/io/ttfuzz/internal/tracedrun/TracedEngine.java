package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.trace.judgement.Exhibit;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.tracedrun.report.Places;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All that a traced run needs of an engine. It feeds an {@link EngineTrace} for each of its
 * processes, and says there when a case and a call begin.
 *
 * @param <C> its cases
 */
public interface TracedEngine<C extends CallList<C>> {
  /** Returns the trace of its latest process, also once that has ended. */
  EngineTrace trace();

  /** Empties the table and makes the calls. Returns them as they were made. */
  C play(C calls);

  /** Has the next case run in a new process. */
  default void restart() {}

  /** Has every case run in one, since the engine keeps its table when it is told to forget. */
  default void distrustForget() {}

  /** Returns a few cases that are always the same, each of which is played when it is asked for. */
  default List<Supplier<C>> sample() {
    return List.of();
  }

  /**
   * Returns the calls up to one that was stopped after some nodes, which now goes on for longer.
   */
  default Optional<C> unstopped(C calls, int call, int nodes) {
    return Optional.empty();
  }

  /** Returns a case without each option that it sets, by the option's name. */
  default Map<String, C> withoutOptions(C calls) {
    return Map.of();
  }

  /** Returns the part of a case that a finding needs, which shows in one of its calls. */
  default C caseOf(C calls, int call, Exhibit exhibit) {
    return calls.without(call + 1, calls.count());
  }

  /** Names where a node is, which one of a case's calls has. */
  default String where(NodePlace place, int call) {
    return "call " + (call + 1);
  }

  /** Says how the search came to a failure's nodes, and draws them, as well as the engine can. */
  default Places places(TraceFailure<C> failure, Budget budget) {
    return place -> where(place, failure.call(place));
  }
}
