package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that the searches of single moves give one node, which a table may store as ProbCut
 * does.
 */
final class MoveBounds {
  /**
   * A bound from one move.
   *
   * @param needsBearingOut whether it holds only if the node's value shows that the move was its
   *     own to choose
   * @param needsWhites whether it holds only if the values are White's, which may not be known yet
   */
  private record Bound(Result result, boolean needsBearingOut, boolean needsWhites) {}

  private final ValueScale scale;
  private final List<Bound> bounds = new ArrayList<>();

  MoveBounds(ValueScale scale) {
    this.scale = scale;
  }

  void clear() {
    bounds.clear();
  }

  /**
   * Takes a child that has been left, with the flags that its bounds inherit. Returns a cutoff that
   * a reduced search shows, since that may be stored at once, and the parent may never be left.
   */
  @Nullable Result note(Node child, Node parent, int inherited) {
    boolean fitsNegated =
        child.enterAlpha >= -parent.enterBeta && child.enterBeta <= -parent.enterAlpha;
    boolean fitsSame = child.enterAlpha >= parent.enterAlpha && child.enterBeta <= parent.enterBeta;
    if (fitsNegated != fitsSame) {
      scale.noteWindow(fitsNegated);
    }
    if (child.mark == Node.Mark.PARTIAL) {
      return null;
    }
    double value = child.value;
    if ((scale.mayBeWhites() || (fitsSame && !fitsNegated))
        && value > child.enterAlpha
        && value > parent.enterAlpha) {
      bounds.add(
          new Bound(
              bound(child, parent, value, inherited | Result.LOWER),
              true,
              !fitsSame || fitsNegated));
    }
    if (scale.mayBeWhites() && value < child.enterBeta && value < parent.enterBeta) {
      bounds.add(new Bound(bound(child, parent, value, inherited | Result.UPPER), true, true));
    }
    if ((!scale.areWhites() || (fitsNegated && !fitsSame))
        && value < child.enterBeta
        && -value > parent.enterAlpha) {
      Result lower = bound(child, parent, -value, inherited | Result.LOWER);
      if (-value >= parent.enterBeta && lower.depth() < parent.ownDepth) {
        return lower;
      }
      bounds.add(new Bound(lower, false, false));
    }
    return null;
  }

  /** Keeps those that say more than the node's own result, and that hold. */
  void keepBeside(Result own, Node node, PerfectTable table, int position) {
    for (Bound bound : bounds) {
      Result result = bound.result();
      int sign = result.has(Result.LOWER) ? 1 : -1;
      boolean isImplied =
          own.isWhole()
              && own.has(result.flags() & (Result.LOWER | Result.UPPER))
              && sign * own.value() >= sign * result.value()
              && own.depth() >= result.depth();
      boolean isRefuted =
          bound.needsBearingOut()
              && sign * own.value()
                  < Math.min(sign * result.value(), sign > 0 ? node.enterBeta : -node.enterAlpha);
      if (!isImplied && !isRefuted && (!bound.needsWhites() || scale.mayBeWhites())) {
        table.add(position, result);
      }
    }
  }

  private static Result bound(Node child, Node parent, double value, int flags) {
    int depth = child.ownDepth + 1;
    return new Result(child.number, parent.ply, depth, depth, value, flags | Result.OF_ONE_MOVE);
  }
}
