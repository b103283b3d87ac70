package io.ttfuzz.internal.trace.name;

import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Hit;
import io.ttfuzz.internal.trace.rule.Result;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** A finding of a trace, with all that shows it. */
public sealed interface Exhibit extends Serializable {
  Cause cause();

  /** Returns a trace of just the nodes that matter, which gives the same cause. */
  String trace();

  /** Returns the node at which it shows. */
  default NodePlace last() {
    return this instanceof OfHit hit ? hit.place() : ((OfKey) this).second();
  }

  /** Returns all the nodes that it speaks of. */
  default List<NodePlace> places() {
    return this instanceof OfHit hit
        ? Stream.concat(Stream.of(hit.place()), hit.earlier().stream().map(Earlier::place)).toList()
        : List.of(((OfKey) this).first(), last());
  }

  /** An earlier search of the position of a hit. */
  record Earlier(Result result, NodePlace place) implements Serializable {}

  /**
   * A hit that is not backed.
   *
   * @param mate the score of a mate at the root, or NaN
   * @param alike how many hits have its cause
   * @param judged how many were judged
   */
  record OfHit(
      Cause cause,
      String trace,
      Hit hit,
      NodePlace place,
      List<Earlier> earlier,
      double mate,
      long alike,
      long judged)
      implements Exhibit {}

  /** Two nodes whose keys are wrong. */
  record OfKey(Cause cause, String trace, NodePlace first, NodePlace second, long alike)
      implements Exhibit {}
}
