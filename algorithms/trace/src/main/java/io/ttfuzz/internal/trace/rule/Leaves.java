package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;
import java.util.List;

/**
 * A leaf may be exact outside its window, as the eval at the horizon is. At the end of the game it
 * also holds at any depth. A trace does not say which a leaf is, so this goes by what it may be.
 */
final class Leaves {
  /** An excerpt has fewer nodes with several children. */
  private static final int LEAST_FORKS = 20;

  /** Whether a leaf backs a hit of its very value. */
  enum Backing {
    NO,
    YES,
    /** It lay at the horizon, so the game is over there or the search takes any leaf for final. */
    IF_SOME_ARE_DEEPENED
  }

  private final PerfectTable table;
  private final Scale scale;
  private long forks;
  private boolean areDeepened;

  Leaves(PerfectTable table, Scale scale) {
    this.table = table;
    this.scale = scale;
  }

  /** Takes a node before its result is kept. A root may bypass the table, so it shows nothing. */
  void left(Node node, int position) {
    forks += node.children > 1 ? 1 : 0;
    if (!areDeepened && node.level > 0 && node.ownDepth > 0 && node.children > 0) {
      int row = table.latest(position);
      areDeepened =
          row != RowIndex.NONE
              && table.result(row).has(Result.LEAF)
              && table.result(row).depth() <= 0;
    }
  }

  boolean looksLikeExcerpt() {
    return forks < LEAST_FORKS;
  }

  /** Tells whether the search has gone on from a position that had been at its horizon. */
  boolean areDeepened() {
    return areDeepened;
  }

  /** A game that is understood ends only in mates and draws. */
  Backing of(Hit hit, int position, boolean isUnderstood) {
    List<Result> all = table.resultsOf(position);
    int depth =
        all.stream()
            .filter(result -> result.isWhole() && result.has(Result.LEAF))
            .filter(result -> scale.matches(result, hit.value(), hit.ply()))
            .mapToInt(Result::depth)
            .max()
            .orElse(-1);
    boolean mayBeOver =
        (!isUnderstood || hit.value() == 0)
            && all.stream().allMatch(result -> result.has(Result.CHILDLESS | Result.EDGE));
    if (depth == 0 && hit.depth() <= 0) {
      return Backing.YES;
    } else if (depth < 0 || !mayBeOver) {
      return Backing.NO;
    }
    return depth > 0 || areDeepened ? Backing.YES : Backing.IF_SOME_ARE_DEEPENED;
  }
}
