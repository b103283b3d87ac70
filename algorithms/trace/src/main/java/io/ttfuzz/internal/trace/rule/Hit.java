package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;
import java.io.Serializable;

/**
 * A cutoff by the table, and what it needs.
 *
 * @param needs the bounds, as flags of a {@link Result}
 * @param depth the depth that was left, which a mate does not need
 */
public record Hit(
    int node,
    int ply,
    int depth,
    double alpha,
    double beta,
    double value,
    int needs,
    boolean isMate,
    boolean hasKey,
    long key)
    implements Serializable {
  static Hit of(Node node, Scale scale) {
    double value = node.hit;
    boolean isMate = scale.mayBeMate(value);
    int needs =
        (value > node.alpha && !scale.areAlike(value, node.alpha) ? Result.LOWER : 0)
            | (value < node.beta && !scale.areAlike(value, node.beta) ? Result.UPPER : 0);
    if (isMate && needs == (Result.LOWER | Result.UPPER)) {
      // The window may have been narrowed to the mates that are possible.
      needs = value > 0 ? Result.LOWER : Result.UPPER;
    }
    return new Hit(
        node.number,
        node.ply,
        node.depth,
        node.alpha,
        node.beta,
        value,
        needs,
        isMate,
        node.keyDigits > 0,
        node.key);
  }

  public boolean isDeepEnough(Result result) {
    return isMate || result.reaches(depth);
  }

  /**
   * Returns those of the bounds that it needs which a result gives, if its depth and its mark are
   * left aside.
   */
  int given(Result result, Scale scale) {
    return (result.has(Result.LOWER & needs) && scale.reaches(result, value, ply, 1)
            ? Result.LOWER
            : 0)
        | (result.has(Result.UPPER & needs) && scale.reaches(result, value, ply, -1)
            ? Result.UPPER
            : 0);
  }
}
