package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Replaces values by their ranks, and lowers those that need not differ. */
final class CompactValues implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    int[] values = Values.distinct(source);
    int[] withZero =
        IntStream.concat(IntStream.of(0), Arrays.stream(values)).sorted().distinct().toArray();
    // A search may care whether two values are neighbours, as a null window does, or about 0.
    for (int widestGap = 1; widestGap <= 2; widestGap++) {
      edits.add(closeGaps(values, widestGap, values[0]));
      edits.add(closeGaps(withZero, widestGap, 0));
    }
    edits.add(draft -> draft.changeValues(value -> value - values[0]));
    edits.add(draft -> draft.changeValues(value -> value / 2));
    if (values.length <= PAIRWISE_LIMIT) {
      narrowEachGap(withZero, edits);
      lowerEachValue(source, withZero, edits);
    }
  }

  /** Keeps the order of the values, and makes the origin 0. */
  private static Edit closeGaps(int[] values, int widestGap, int origin) {
    int[] ranks = new int[values.length];
    for (int place = 1; place < values.length; place++) {
      ranks[place] = ranks[place - 1] + Math.min(values[place] - values[place - 1], widestGap);
    }
    int shift = ranks[Arrays.binarySearch(values, origin)];
    return draft -> draft.changeValues(value -> ranks[Arrays.binarySearch(values, value)] - shift);
  }

  /** Moves everything beyond a gap toward 0. A gap that closes joins two values. */
  private static void narrowEachGap(int[] values, List<Edit> edits) {
    for (int place = 1; place < values.length; place++) {
      int below = values[place - 1];
      int above = values[place];
      int gap = above - below;
      for (int by :
          IntStream.of(gap, gap / 2, gap / 8, 1).filter(n -> n > 0).distinct().toArray()) {
        IntUnaryOperator narrow =
            above > 0
                ? value -> value >= above ? value - by : value
                : value -> value <= below ? value + by : value;
        edits.add(draft -> draft.changeValues(narrow));
      }
    }
  }

  private static void lowerEachValue(Case source, int[] values, List<Edit> edits) {
    for (int target : values) {
      for (int each = 0; each < source.game().size(); each++) {
        int node = each;
        if (Math.abs(target) < Math.abs(source.game().eval(node)) || source.game().eval(node) < 0) {
          edits.add(draft -> draft.evals[node] = target);
        }
      }
    }
    for (int each = 0; each < source.steps().size(); each++) {
      int index = each;
      for (int place = 1; place < values.length; place++) {
        int from = values[place] > 0 ? values[place] : values[place - 1];
        int to = values[place] > 0 ? values[place - 1] : values[place];
        edits.add(draft -> draft.changeStepValues(index, value -> value == from ? to : value));
      }
    }
  }
}
