package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;

/**
 * Finds the bounds that the search of one move gives its parent, which a table may store as ProbCut
 * does.
 */
final class MoveBounds {
  /**
   * How many windows of children have shown that values are for the side to move, less those that
   * show they are White's.
   */
  private long negated;

  private boolean isDecided;

  /** Takes a child that has been left, and notes its bounds in the parent's frame. */
  void note(Node child, Node parent, Frame frame) {
    boolean fitsNegated =
        child.enterAlpha >= -parent.enterBeta && child.enterBeta <= -parent.enterAlpha;
    boolean fitsSame = child.enterAlpha >= parent.enterAlpha && child.enterBeta <= parent.enterBeta;
    negated += fitsNegated == fitsSame ? 0 : fitsNegated ? 1 : -1;
    isDecided |= fitsNegated != fitsSame;
    if (child.mark == Node.Mark.PARTIAL) {
      return;
    }
    double value = child.value;
    boolean mayBeWhites = negated < 0 || !isDecided;
    if ((negated >= 0 || (fitsNegated && !fitsSame))
        && value < child.enterBeta
        && -value > parent.enterAlpha) {
      frame.bounds.add(new Frame.Bound(bound(child, parent, -value, Result.LOWER), false));
    }
    if ((mayBeWhites || (fitsSame && !fitsNegated))
        && value > child.enterAlpha
        && value > parent.enterAlpha) {
      frame.bounds.add(new Frame.Bound(bound(child, parent, value, Result.LOWER), true));
    }
    if (mayBeWhites && value < child.enterBeta && value < parent.enterBeta) {
      frame.bounds.add(new Frame.Bound(bound(child, parent, value, Result.UPPER), true));
    }
  }

  /** Tells whether the windows so far show that all values are White's. */
  boolean areWhites() {
    return negated < 0;
  }

  /** Tells whether a bound says more than the result of its node, and holds. */
  static boolean isWorthKeeping(Frame.Bound bound, Node node, Result own) {
    Result result = bound.result();
    int sign = result.has(Result.LOWER) ? 1 : -1;
    boolean isImplied =
        own.isWhole()
            && own.has(result.flags() & (Result.LOWER | Result.UPPER))
            && sign * own.value() >= sign * result.value();
    boolean isRefuted =
        bound.needsBearingOut()
            && sign * own.value()
                < Math.min(sign * result.value(), sign > 0 ? node.enterBeta : -node.enterAlpha);
    return !(isImplied && own.depth() >= result.depth()) && !isRefuted;
  }

  private static Result bound(Node child, Node parent, double value, int flag) {
    int depth = child.ownDepth + 1;
    return new Result(
        child.number,
        parent.ply,
        depth,
        depth,
        value,
        flag | Result.OF_ONE_MOVE | (child.mark == Node.Mark.STOPPED ? Result.STOPPED : 0));
  }
}
