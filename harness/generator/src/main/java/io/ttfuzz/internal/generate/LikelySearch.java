package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

/** A search of one node: a call, or one that a call is likely to make. It is reused. */
final class LikelySearch {
  /** Stands for a value that is not known. */
  static final int UNKNOWN = -INFINITY;

  int node;
  int depth;
  int alpha;
  int beta;

  /** What the search would store, or had found when the clock ran out. */
  int value;

  boolean asksTheSameAs(LikelySearch other) {
    return node == other.node && depth == other.depth && alpha == other.alpha && beta == other.beta;
  }

  void set(LikelySearch other) {
    set(other.node, other.depth, other.alpha, other.beta, other.value);
  }

  void set(int newNode, int newDepth, int newAlpha, int newBeta, int newValue) {
    node = newNode;
    depth = newDepth;
    alpha = newAlpha;
    beta = newBeta;
    value = newValue;
  }
}
