package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;

/** Decides what each search has shown of its position, and puts that in the perfect table. */
final class ResultKeeper {
  private final PerfectTable table;
  private final Scale scale;
  private final MoveBounds moveBounds = new MoveBounds();
  private int lastEntered;
  private boolean failsSoft;

  ResultKeeper(PerfectTable table, Scale scale) {
    this.table = table;
    this.scale = scale;
  }

  /** Tells whether the windows so far show that all values are White's. */
  boolean areWhites() {
    return moveBounds.areWhites();
  }

  void entered(Node node, Frame frame) {
    frame.bounds.clear();
    frame.ties = 0;
    frame.highs = 0;
    frame.lows = 0;
    lastEntered = node.number;
  }

  /** Takes a node that has been left without a hit. */
  void keep(Node node, Frame frame, Observations.Totals totals) {
    double value = node.value;
    failsSoft |=
        node.ownDepth > 0
            && node.children > 0
            && node.mark == Node.Mark.WHOLE
            && value < node.enterAlpha;
    int flags =
        (value > node.enterAlpha || breaksTie(node, frame) ? Result.LOWER : 0)
            | (value < node.enterBeta ? Result.UPPER : 0)
            | (value != node.enterAlpha && scale.areAlike(value, node.enterAlpha)
                ? Result.LOWER
                : 0)
            | (value != node.enterBeta && scale.areAlike(value, node.enterBeta) ? Result.UPPER : 0)
            | (node.mark == Node.Mark.STOPPED
                ? Result.STOPPED
                : node.mark == Node.Mark.PARTIAL ? Result.PARTIAL : 0)
            | (node.children == 0 ? Result.CHILDLESS : 0)
            | (node.number == lastEntered ? Result.LEAF : 0);
    Result own = new Result(node.number, node.ply, node.resultDepth, node.ownDepth, value, flags);
    for (Frame.Bound bound : frame.bounds) {
      if (MoveBounds.isWorthKeeping(bound, node, own)) {
        table.add(frame.row, bound.result());
      }
    }
    if (own.isWhole()) {
      scale.note(value);
      keepEdge(node, frame, node.enterAlpha);
      keepEdge(node, frame, node.enterBeta);
      keepEdge(node, frame, node.alpha);
      keepEdge(node, frame, node.beta);
      totals.leavesThatDiffer +=
          !frame.identity.isUnderstood && differsFromLastLeaf(own, frame.row) ? 1 : 0;
    }
    table.add(frame.row, own);
  }

  /**
   * Stockfish now and then takes a later move that ties with alpha for the best of a wide window,
   * and stores that value as exact. A search that fails hard ties in every fail-low, so it gets no
   * such leave.
   */
  private boolean breaksTie(Node node, Frame frame) {
    return failsSoft
        && frame.ties > 1
        && frame.tiesInNullWindow
        && node.value == node.enterAlpha
        && node.enterBeta - node.enterAlpha > 1;
  }

  private void keepEdge(Node node, Frame frame, double edge) {
    if (scale.isSureMate(edge)) {
      table.add(frame.row, new Result(node.number, node.ply, 0, 0, edge, Result.EDGE));
    }
  }

  private boolean differsFromLastLeaf(Result own, int position) {
    int leaf = Result.LOWER | Result.UPPER | Result.CHILDLESS | Result.LEAF;
    int row = own.flags() == leaf && own.depth() == 0 ? table.latest(position) : RowIndex.NONE;
    return row != RowIndex.NONE
        && table.result(row).flags() == leaf
        && table.result(row).depth() == 0
        && !scale.matches(table.result(row), own.value(), own.ply());
  }

  /**
   * A cutoff that a reduced search shows may be stored at once, and the parent may never be left.
   */
  void passUp(Node child, Node parent, Frame frame) {
    if (-child.value == parent.enterAlpha) {
      frame.ties++;
      frame.tiesInNullWindow = child.enterBeta - child.enterAlpha <= 1;
    }
    frame.highs += child.value >= parent.enterBeta ? 1 : 0;
    frame.lows += child.value <= parent.enterAlpha ? 1 : 0;
    int before = frame.bounds.size();
    moveBounds.note(child, parent, frame);
    if (frame.bounds.size() > before) {
      Frame.Bound first = frame.bounds.get(before);
      if (!first.needsBearingOut()
          && first.result().value() >= parent.enterBeta
          && first.result().depth() < parent.ownDepth) {
        table.add(frame.row, frame.bounds.remove(before).result());
      }
    }
  }
}
