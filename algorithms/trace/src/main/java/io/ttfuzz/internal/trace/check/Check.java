package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.read.Verb;
import io.ttfuzz.internal.trace.table.Identity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a trace to one rule. A node has {@code left} before its own result is kept. */
public interface Check {
  /** Returns the lines that only it reads, by the word after "ttf". */
  default Map<String, Verb> verbs() {
    return Map.of();
  }

  default void entered(Node node, Identity position) {}

  /**
   * Hears of a {@code now}, as {@link io.ttfuzz.internal.trace.read.TraceListener#changed} does.
   */
  default void changed(Node node, Identity position) {}

  default void made(Node node, String move) {}

  /** Hears of a store, whose key stands for the position if it had none. */
  default void stored(TableLine store, @Nullable Node node) {}

  default void found(TableLine entry, @Nullable Node node) {}

  default void left(Node node, Identity position) {}

  /** Sees a node once more, when its result is in the perfect table. */
  default void kept(Node node, Identity position) {}

  /** Hears that the search has emptied its table, just before the perfect one forgets too. */
  default void cleared() {}

  /** Adds what it has seen since it was last asked to what the checks before it have. */
  void conclude(Judgement judgement, TraceRecording recording, Reruns reruns);
}
