package io.ttfuzz.internal.game;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;

/** A reusable {@link Step}. Only the fields of its kind mean anything. */
public final class FlatStep {
  /** The kinds of step. */
  public enum Kind {
    CALL,
    STORE,
    EVICT,
    CLEAR,
    RESIZE
  }

  public Kind kind = Kind.CLEAR;
  public int node;
  public int alpha;
  public int beta;
  public int depth;
  public int stop;
  public int value;
  public Flag flag = Flag.EXACT;
  public int at;
  public int capacity;
  public Step.Replacement replace = Step.Replacement.OLDEST;

  Step toStep() {
    return switch (kind) {
      case CALL -> new Step.Call(node, alpha, beta, depth, stop);
      case STORE -> new Step.Store(node, new Entry(value, depth, flag), at);
      case EVICT -> new Step.Evict(node, at);
      case CLEAR -> new Step.Clear();
      case RESIZE -> new Step.Resize(capacity, replace);
    };
  }
}
