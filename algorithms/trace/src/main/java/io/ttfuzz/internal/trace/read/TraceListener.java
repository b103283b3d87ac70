package io.ttfuzz.internal.trace.read;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a trace says. A node is whole once it is left, and one that never is has been dropped. */
public interface TraceListener {
  default void entered(Node node) {}

  default void left(Node node) {}

  /**
   * Hears of a {@code now}, which the node already shows. Only its {@code saidNow} is as before.
   */
  default void changed(Node node) {}

  /** Hears of a move, which is empty if it is a null move. */
  default void made(Node node, String move) {}

  /** Hears of a store, with the innermost open node. */
  default void stored(TableLine store, @Nullable Node node) {}

  default void found(TableLine entry, @Nullable Node node) {}

  /** Returns the further lines that it reads, by the word after "ttf". */
  default Map<String, Verb> verbs() {
    return Map.of();
  }
}
