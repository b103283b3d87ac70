package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;

/**
 * The rule: each side of a hit needs a result for that side, at least as deep and as tight. A mate
 * must also be one that was found. A weaker one would be a true bound, but that is what a missing
 * adjustment looks like.
 */
public final class Backing {
  /** More leniencies than there are, for what no result gives. */
  public static final int NONE = -1;

  private final PerfectTable table;
  private final ValueScale scale;

  /** For each need of the hit at hand, the fewest leniencies by which a result meets it. */
  private int search;

  private int lower;
  private int upper;
  private int sameMate;

  public Backing(PerfectTable table, ValueScale scale) {
    this.table = table;
    this.scale = scale;
  }

  /** Returns the leniencies that a hit needs to be backed, as bits, or {@link #NONE}. */
  public int of(Hit hit) {
    return since(0, hit);
  }

  /** The same by some results alone. */
  public int of(Hit hit, List<Result> results) {
    begin(hit);
    results.forEach(result -> weigh(result, hit));
    return needed(hit);
  }

  /** The same by what one node and those after it have shown. */
  public int since(int node, Hit hit) {
    begin(hit);
    int row = table.latest(hit.position());
    for (int read = 0;
        row != PerfectTable.NONE && read < PerfectTable.MOST_LISTED && needed(hit) != 0;
        read++) {
      Result result = table.result(row);
      if (result.node() < node) {
        return needed(hit);
      }
      weigh(result, hit);
      row = table.earlier(row);
    }
    if (row != PerfectTable.NONE && needed(hit) == NONE) {
      table
          .resultsFor(hit.position(), hit.value(), hit.ply())
          .forEach(result -> weigh(result, hit));
    }
    return needed(hit);
  }

  private void begin(Hit hit) {
    search = hit.claims() == 0 ? NONE : 0;
    lower = (hit.claims() & Result.LOWER) == 0 ? 0 : NONE;
    upper = (hit.claims() & Result.UPPER) == 0 ? 0 : NONE;
    // A lookup that fails hard may give the edge of its own window in place of the entry's value.
    sameMate =
        !scale.isSureMate(hit.value())
            ? 0
            : hit.value() == hit.alpha() || hit.value() == hit.beta()
                ? Leniency.MATE_AT_AN_EDGE.bit()
                : NONE;
  }

  private int needed(Hit hit) {
    return search | sameMate | side(hit, Result.LOWER, lower) | side(hit, Result.UPPER, upper);
  }

  private static int side(Hit hit, int bound, int leniencies) {
    return leniencies == NONE && (hit.needs() & bound) == 0
        ? Leniency.MATE_WITH_ONE_BOUND.bit()
        : leniencies;
  }

  private void weigh(Result result, Hit hit) {
    if (sameMate != 0
        && !result.has(Result.STOPPED | Result.PARTIAL)
        && scale.matches(result, hit.value(), hit.ply())) {
      sameMate = result.has(Result.EDGE) ? Leniency.MATE_AT_AN_EDGE.bit() : 0;
    }
    if (result.isWhole() && hit.isDeepEnough(result)) {
      int ofSearch =
          ofDepth(result, hit)
              | (result.has(Result.OF_ONE_MOVE) ? Leniency.BOUND_OF_ONE_MOVE.bit() : 0);
      int ofTie = result.has(Result.TIE) ? Leniency.TIE_AS_EXACT.bit() : 0;
      search = fewer(search, ofSearch);
      lower = fewer(lower, ofSearch | ofTie | ofValue(hit.reach(result, Result.LOWER, scale)));
      upper = fewer(upper, ofSearch | ofValue(hit.reach(result, Result.UPPER, scale)));
    }
  }

  private static int ofDepth(Result result, Hit hit) {
    if (result.depth() < hit.depth()) {
      return (hit.isMate() ? Leniency.MATE_AT_ANY_DEPTH : Leniency.DRAW_AT_ANY_DEPTH).bit();
    }
    return result.ownDepth() < hit.depth() ? Leniency.DEPTH_OF_A_CHILD.bit() : 0;
  }

  private static int ofValue(ValueScale.Reach reach) {
    return switch (reach) {
      case NOT -> NONE;
      case PLAINLY -> 0;
      case IF_SHIFTED -> Leniency.SHIFT_BY_PLIES.bit();
      case IF_NOT_SHIFTED -> Leniency.WIN_NOT_ADJUSTED.bit();
      case BY_ROUNDING -> Leniency.ROUNDING.bit();
    };
  }

  private static int fewer(int leniencies, int others) {
    return Integer.bitCount(others) < Integer.bitCount(leniencies) ? others : leniencies;
  }
}
