package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.trace.read.TableLine;
import java.io.Serializable;

/**
 * What one search has shown of a position.
 *
 * @param node the number of the node that showed it. That is a child's, if it is of one move
 * @param ownDepth the depth that the node itself said
 * @param value NaN if the node gave up without one
 */
public record Result(int node, int ply, int depth, int ownDepth, double value, int flags)
    implements Serializable {
  public static final int LOWER = TableLine.LOWER;
  public static final int UPPER = TableLine.UPPER;
  public static final int STOPPED = 4;
  public static final int PARTIAL = 8;

  /** The bound is from the search of one move. */
  public static final int OF_ONE_MOVE = 16;

  /** The value is no bound but a mate at an edge of the window. */
  public static final int EDGE = 32;

  public static final int CHILDLESS = 64;

  /** No node was entered within it, not even at its own ply. */
  public static final int LEAF = 128;

  /** It is a lower bound only since its search takes a tie with alpha for exact. */
  public static final int TIE = 256;

  /** It is marked as stopped, but looks like a quiescence search that ran to its end. */
  public static final int SEEMS_FINISHED = 512;

  public boolean has(int any) {
    return (flags & any) != 0;
  }

  public boolean hasAll(int all) {
    return (flags & all) == all;
  }

  /** Tells whether it can back a hit. */
  public boolean isWhole() {
    return !has(STOPPED | PARTIAL | EDGE);
  }

  /** A stalemate is as good at any depth. */
  public boolean reaches(int needed) {
    return depth >= needed || (value == 0 && has(CHILDLESS));
  }
}
