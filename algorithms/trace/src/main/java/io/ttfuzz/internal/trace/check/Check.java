package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.read.Verb;
import io.ttfuzz.internal.trace.table.Identity;
import java.util.Map;

/** Holds a trace to one rule. It sees each node before the node's own result is kept. */
public interface Check {
  /** Returns the lines that only it reads, by the word after "ttf". */
  default Map<String, Verb> verbs() {
    return Map.of();
  }

  default void entered(Node node, Identity position) {}

  default void left(Node node, Identity position) {}

  /** Hears that the search has emptied its table, just before the perfect one forgets too. */
  default void cleared() {}

  /** Adds what it has seen since it was last asked to what the checks before it have. */
  void conclude(Judgement judgement, TraceRecording recording, Reruns reruns);
}
