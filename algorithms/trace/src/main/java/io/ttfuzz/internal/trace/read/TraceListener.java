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

  /** Returns one that also tells another of every event, after this. */
  default TraceListener and(TraceListener other) {
    TraceListener first = this;
    return new TraceListener() {
      @Override
      public void entered(Node node) {
        first.entered(node);
        other.entered(node);
      }

      @Override
      public void left(Node node) {
        first.left(node);
        other.left(node);
      }

      @Override
      public void changed(Node node) {
        first.changed(node);
        other.changed(node);
      }

      @Override
      public void made(Node node, String move) {
        first.made(node, move);
        other.made(node, move);
      }

      @Override
      public void stored(TableLine store, @Nullable Node node) {
        first.stored(store, node);
        other.stored(store, node);
      }

      @Override
      public void found(TableLine entry, @Nullable Node node) {
        first.found(entry, node);
        other.found(entry, node);
      }
    };
  }

  /** Returns the further lines that it reads, by the word after "ttf". */
  default Map<String, Verb> verbs() {
    return Map.of();
  }
}
