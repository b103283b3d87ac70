package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;

/**
 * A cutoff by the table, and what it needs.
 *
 * @param depth the depth that was left, which a mate does not need
 * @param claims the bounds that it gives, as flags of a {@link Result}
 * @param position its row in the perfect table
 */
public record Hit(
    int node,
    int ply,
    int depth,
    double alpha,
    double beta,
    double value,
    int claims,
    boolean isMate,
    boolean hasKey,
    long key,
    int position,
    boolean hasLateClock) {
  public static final int BOTH = Result.LOWER | Result.UPPER;

  public static Hit of(Node node, Identity position, ValueScale scale) {
    double value = node.hit;
    int claims =
        (value > node.alpha && !scale.areAlike(value, node.alpha) ? Result.LOWER : 0)
            | (value < node.beta && !scale.areAlike(value, node.beta) ? Result.UPPER : 0);
    return new Hit(
        node.number,
        node.ply,
        node.depth,
        node.alpha,
        node.beta,
        value,
        claims,
        scale.mayBeMate(value),
        node.keyDigits > 0,
        node.key,
        position.row,
        position.hasLateClock);
  }

  /**
   * Returns what a node claims in another way than by a cutoff, of a value that counts from some
   * ply.
   */
  public static Hit claim(
      Node node,
      Identity position,
      int ply,
      int depth,
      int bounds,
      double value,
      ValueScale scale) {
    return new Hit(
        node.number,
        ply,
        depth,
        Double.NaN,
        Double.NaN,
        value,
        bounds,
        scale.mayBeMate(value),
        false,
        0,
        position.row,
        false);
  }

  public Hit atDepth(int other) {
    return new Hit(
        node, ply, other, alpha, beta, value, claims, isMate, hasKey, key, position, hasLateClock);
  }

  /** Returns the bounds that it needs. A window may have been narrowed to the possible mates. */
  public int needs() {
    return !isMate || claims != BOTH ? claims : value > 0 ? Result.LOWER : Result.UPPER;
  }

  boolean isDeepEnough(Result result) {
    return isMate || result.reaches(depth);
  }

  /** Tells how a result gives it one bound, if the result's depth and mark are left aside. */
  ValueScale.Reach reach(Result result, int bound, ValueScale scale) {
    return result.has(bound)
        ? scale.reach(result, value, ply, bound == Result.LOWER ? 1 : -1)
        : ValueScale.Reach.NOT;
  }

  /** Returns those of the bounds that it needs which a result gives so. */
  int given(Result result, ValueScale scale) {
    return needs()
        & ((reach(result, Result.LOWER, scale) == ValueScale.Reach.NOT ? 0 : Result.LOWER)
            | (reach(result, Result.UPPER, scale) == ValueScale.Reach.NOT ? 0 : Result.UPPER));
  }
}
