package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.Node;
import java.util.HashSet;
import java.util.Set;

/** Decides what each search has shown of its position, and puts that in the perfect table. */
public final class ResultKeeper {
  private static final int ALPHAS_OF_A_HARD_SEARCH = 8;

  /** What the children of an open node have shown. */
  private final class Children {
    final MoveBounds bounds = new MoveBounds(scale);
    int position;

    /** How many gave just its alpha, and whether the last of those had a null window. */
    int ties;

    boolean tiesInNullWindow;

    /** How many are marked as stopped, and how many of those seem to have finished. */
    int stopped;

    int seemFinished;
  }

  private final PerfectTable table;
  private final ValueScale scale;
  private final PerLevel<Children> open = new PerLevel<>(Children::new);
  private int lastEntered;
  private boolean failsSoft;

  /** Some of the alphas that such nodes have returned. */
  private final Set<Double> alphasReturned = new HashSet<>();

  public ResultKeeper(PerfectTable table, ValueScale scale) {
    this.table = table;
    this.scale = scale;
  }

  public void entered(Node node, Identity position) {
    Children children = open.of(node);
    children.bounds.clear();
    children.position = position.row;
    children.ties = 0;
    children.stopped = 0;
    children.seemFinished = 0;
    lastEntered = node.number;
    scale.noteEdges(node);
  }

  /** Tells whether a node with children has returned less than its alpha. */
  public boolean failsSoft() {
    return failsSoft;
  }

  /**
   * Tells whether none has, though many have failed low. In a dead draw all values may be alike.
   */
  public boolean failsHard() {
    return !failsSoft && alphasReturned.size() == ALPHAS_OF_A_HARD_SEARCH;
  }

  public void left(Node node, Identity position) {
    int ofStop =
        node.mark != Node.Mark.STOPPED
            ? 0
            : Result.STOPPED | (seemsFinished(node) ? Result.SEEMS_FINISHED : 0);
    if (!node.hasHit()) {
      keep(node, position, ofStop);
    }
    if (node.outer != null) {
      open.of(node.outer).stopped += ofStop == 0 ? 0 : 1;
      open.of(node.outer).seemFinished += (ofStop & Result.SEEMS_FINISHED) == 0 ? 0 : 1;
    }
    Node parent = node.parent();
    if (parent != null) {
      passUp(node, parent, ofStop);
    }
  }

  private void keep(Node node, Identity position, int ofStop) {
    double value = node.value;
    if (!failsSoft && node.ownDepth > 0 && node.children > 0 && node.mark == Node.Mark.WHOLE) {
      failsSoft = value < node.enterAlpha;
      if (value == node.enterAlpha && alphasReturned.size() < ALPHAS_OF_A_HARD_SEARCH) {
        alphasReturned.add(value);
      }
    }
    int flags =
        ofStop
            | (isBeyond(value, node.enterAlpha, 1) && !isBelow(value, node.floor)
                ? Result.LOWER
                : 0)
            | (isBeyond(value, node.enterBeta, -1) && !isBelow(node.ceiling, value)
                ? Result.UPPER
                : 0)
            | (breaksTie(node) ? Result.LOWER | Result.TIE : 0)
            | (node.mark == Node.Mark.PARTIAL ? Result.PARTIAL : 0)
            | (node.children == 0 ? Result.CHILDLESS : 0)
            | (node.number == lastEntered ? Result.LEAF : 0);
    Result own = new Result(node.number, node.ply, node.resultDepth, node.ownDepth, value, flags);
    open.of(node).bounds.keepBeside(own, node, table, position.row);
    if (own.isWhole()) {
      scale.note(value);
      keepEdge(node, position, node.enterAlpha);
      keepEdge(node, position, node.enterBeta);
      keepEdge(node, position, node.alpha);
      keepEdge(node, position, node.beta);
    }
    table.add(position.row, own);
  }

  /** A value that misses an edge of its window only by rounding may lie on either side. */
  private boolean isBeyond(double value, double edge, int sign) {
    return sign * value > sign * edge || (value != edge && scale.areAlike(value, edge));
  }

  /**
   * A result right on an edge that an entry has set is exact, since the entry has its other side.
   */
  private boolean isBelow(double value, double other) {
    return value < other && !scale.areAlike(value, other);
  }

  /**
   * Stockfish now and then takes a later move that ties with alpha for the best of a wide window,
   * and stores that value as exact. A search that fails hard ties in every fail-low, so it gets no
   * such leave.
   */
  private boolean breaksTie(Node node) {
    return failsSoft
        && node.value == node.enterAlpha
        && open.of(node).ties > 1
        && open.of(node).tiesInNullWindow
        && node.enterBeta - node.enterAlpha > 1;
  }

  /**
   * Many a quiescence search never looks at the clock. If the wrapper prints the global flag, such
   * nodes are marked though they return true values, and so are those that finish by them.
   */
  public boolean seemsFinished(Node node) {
    Children children = open.of(node);
    return !Double.isNaN(node.value)
        && (children.stopped > 0
            ? children.seemFinished == children.stopped
            : node.ownDepth == 0 && node.value != 0);
  }

  private void keepEdge(Node node, Identity position, double edge) {
    if (scale.isSureMate(edge)) {
      table.add(position.row, new Result(node.number, node.ply, 0, 0, edge, Result.EDGE));
    }
  }

  private void passUp(Node child, Node parent, int ofStop) {
    Children children = open.of(parent);
    if (-child.value == parent.enterAlpha) {
      children.ties++;
      children.tiesInNullWindow = child.enterBeta - child.enterAlpha <= 1;
    }
    Result cutoff = children.bounds.note(child, parent, ofStop);
    if (cutoff != null) {
      table.add(children.position, cutoff);
    }
  }
}
