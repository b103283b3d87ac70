package io.ttfuzz.internal.trace.read;

import java.util.Map;

/** What a trace says. A node is whole once it is left, and one that never is has been dropped. */
public interface TraceListener {
  default void entered(Node node) {}

  default void left(Node node) {}

  /** Returns the further lines that it reads, by the word after "ttf". */
  default Map<String, Verb> verbs() {
    return Map.of();
  }
}
