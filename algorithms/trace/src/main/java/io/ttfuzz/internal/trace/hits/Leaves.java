package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A leaf may be exact outside its window, as the eval at the horizon is. At the end of the game it
 * also holds at any depth. A trace does not say which a leaf is, so this goes by what it may be.
 */
public final class Leaves {
  /**
   * An excerpt has fewer nodes with several children. A node without any need not be a leaf there.
   */
  private static final int LEAST_FORKS = 20;

  /** What a leaf with a hit's very value may be. */
  public enum Excuse {
    HORIZON(Leniency.LEAF_AS_EXACT),
    END(Leniency.END_OF_THE_GAME),
    /** The game is over there, or else the search takes any leaf for final. */
    END_AT_THE_HORIZON(Leniency.END_OF_THE_GAME);

    public final Leniency leniency;

    Excuse(Leniency leniency) {
      this.leniency = leniency;
    }
  }

  private final PerfectTable table;
  private final ValueScale scale;
  private long forks;
  private boolean areDeepened;

  public Leaves(PerfectTable table, ValueScale scale, boolean mayBeExcerpt) {
    this.table = table;
    this.scale = scale;
    forks = mayBeExcerpt ? 0 : LEAST_FORKS;
  }

  /** Takes a node before its result is kept. A root may bypass the table, so it shows nothing. */
  public void left(Node node, int position) {
    forks += node.children > 1 ? 1 : 0;
    if (!areDeepened && node.level > 0 && node.ownDepth > 0 && node.children > 0) {
      Result latest = table.latestResult(position);
      areDeepened = latest != null && latest.has(Result.LEAF) && latest.depth() == 0;
    }
  }

  /**
   * Tells whether the trace is known by now to have all nodes, so that one without children is a
   * leaf.
   */
  public boolean areShown() {
    return forks >= LEAST_FORKS;
  }

  /** Tells whether the search has gone on from a position that had been at its horizon. */
  public boolean areDeepened() {
    return areDeepened;
  }

  /** Notes that another trace of the same search has shown that. */
  public void wereDeepened() {
    areDeepened = true;
  }

  /** Tells whether an excuse holds by what the trace has shown so far. If not, it may later. */
  public boolean allow(@Nullable Excuse excuse) {
    return excuse != null && areShown() && (excuse != Excuse.END_AT_THE_HORIZON || areDeepened);
  }

  /** Returns what may excuse a hit, by the results of its position. */
  public @Nullable Excuse excuse(Hit hit, List<Result> results, boolean isUnderstood) {
    int depth = depthOfALeaf(hit, results);
    if (depth == 0 && hit.depth() == 0) {
      return Excuse.HORIZON;
    } else if (!mayBeOver(hit, results, isUnderstood)) {
      return null;
    }
    return depth > 0 ? Excuse.END : Excuse.END_AT_THE_HORIZON;
  }

  /**
   * Tells whether the game may end with a hit's value. One that is understood ends only in mates
   * and draws.
   */
  public boolean mayBeOver(Hit hit, List<Result> results, boolean isUnderstood) {
    return (!isUnderstood || hit.value() == 0)
        && results.stream().allMatch(result -> result.has(Result.CHILDLESS | Result.EDGE))
        && depthOfALeaf(hit, results) >= 0;
  }

  /** Returns the greatest depth at which a leaf gave a hit's value, or -1. */
  private int depthOfALeaf(Hit hit, List<Result> results) {
    return results.stream()
        .filter(
            result ->
                result.isWhole()
                    && result.has(Result.LEAF)
                    && scale.matches(result, hit.value(), hit.ply()))
        .mapToInt(Result::depth)
        .max()
        .orElse(-1);
  }
}
