package io.ttfuzz.internal.owngame.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many nodes a search visits if it has no table and does not prune. */
public final class TreeSizes {
  /** No usual call has more, so that a plain search is not taken for a hanging one. */
  public static final long USUAL = 20_000;

  /** Beyond this, a tree is only known to be huge. */
  private static final long HUGE = 1L << 61;

  private final Map<CallPlanner.Planned, Long> known = new HashMap<>();

  public long of(GraphPosition position, int depth) {
    CallPlanner.Planned call = new CallPlanner.Planned(position, depth);
    Long size = known.get(call);
    if (size == null) {
      size = 1L;
      for (GraphPosition child : depth == 0 ? List.<GraphPosition>of() : position.children()) {
        size = Math.min(HUGE, size + of(child, depth - 1));
      }
      known.put(call, size);
    }
    return size;
  }

  /** Returns the greatest depth up to a wanted one that gives a usual call, and at least 1. */
  public int usualDepth(GraphPosition position, int wanted) {
    int depth = 1;
    while (depth < wanted && of(position, depth + 1) <= USUAL) {
      depth++;
    }
    return depth;
  }
}
