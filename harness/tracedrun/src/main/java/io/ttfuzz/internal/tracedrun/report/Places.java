package io.ttfuzz.internal.tracedrun.report;

import io.ttfuzz.internal.trace.judgement.NodePlace;

/** Says where the nodes of a trace are, in the words of their kind of case. */
@FunctionalInterface
public interface Places {
  /** Names a place, as in "call 2" or "line 31". */
  String where(NodePlace place);

  /** Says how the search came to it, to follow "reached". */
  default String line(NodePlace place) {
    return Lines.to(place);
  }

  /** Returns its position as the user's program draws it, or else as the trace has it. */
  default String shown(NodePlace place) {
    return place.position();
  }
}
