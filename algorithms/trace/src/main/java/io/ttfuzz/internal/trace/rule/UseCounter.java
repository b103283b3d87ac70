package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts how often the table did what a perfect one could have. */
final class UseCounter {
  private static final int RECENT_NODES = 500;
  private static final int EARLY_MOVES = 2;
  private static final int LONGEST_EXAMPLE = 120;

  /** The lowest bit of a refutation's hash says that it came late. */
  private static final int LATE = 1;

  private static final Use.Age[] AGES = Use.Age.values();

  private final PerfectTable table;
  private final long[][][] counts = new long[Use.values().length][AGES.length][2];
  private final Map<Use, String> examples = new EnumMap<>(Use.class);
  private int call = -1;
  private int firstOfCall;

  UseCounter(PerfectTable table) {
    this.table = table;
  }

  void entered(Node node, Frame frame, @Nullable Frame parent) {
    if (node.call != call) {
      call = node.call;
      firstOfCall = node.number;
    }
    int row = node.depth > 0 && parent != null ? table.latest(frame.row) : RowIndex.NONE;
    Result latest = row == RowIndex.NONE ? null : table.result(row);
    // Many searches store nothing where they have tried no move.
    frame.latest =
        latest != null
                && latest.isWhole()
                && !latest.has(Result.CHILDLESS | Result.OF_ONE_MOVE)
                && latest.ownDepth() > 0
            ? latest
            : null;
    frame.refutation =
        frame.latest == null ? 0 : table.positions.get(frame.row, PerfectTable.REFUTATION);
    frame.moves = 0;
    frame.lastChild = 0;
    frame.placeOfRefutation = 0;
    int hash = ((int) (frame.identity.ofPosition >> 32) & ~LATE) | 2;
    if (parent != null && hash != parent.lastChild) {
      parent.lastChild = hash;
      parent.moves++;
      parent.placeOfRefutation =
          parent.placeOfRefutation == 0 && hash == (parent.refutation & ~LATE)
              ? parent.moves
              : parent.placeOfRefutation;
    }
  }

  /** Takes a node that is neither stopped nor partial. */
  void left(Node node, Frame frame, boolean valuesAreWhites) {
    Result latest = frame.latest;
    if (latest != null) {
      countCutoff(node, latest);
      // A node that another move has ended at once never got to the refutation.
      if (frame.refutation != 0 && (frame.placeOfRefutation > 0 || frame.moves > EARLY_MOVES)) {
        boolean isEarly = frame.placeOfRefutation > 0 && frame.placeOfRefutation <= EARLY_MOVES;
        count(Use.REFUTATION, isEarly, node, latest);
        if ((frame.refutation & LATE) != 0) {
          count(Use.LATE_REFUTATION, isEarly, node, latest);
        }
      }
    }
    // With White's values, either side may be the one that chooses. One move alone refutes.
    boolean isRefuted =
        valuesAreWhites
            ? (node.value >= node.enterBeta && frame.highs == 1)
                || (node.value <= node.enterAlpha && frame.lows == 1)
            : node.value >= node.enterBeta;
    if (!node.hasHit() && frame.row != RowIndex.NONE) {
      table.positions.set(
          frame.row,
          PerfectTable.REFUTATION,
          isRefuted && frame.moves > 0
              ? frame.lastChild | (frame.moves > EARLY_MOVES ? LATE : 0)
              : 0);
    }
  }

  /**
   * Adds what it has counted since it was last asked to some counts, and gives an example of each
   * thing that was missed.
   */
  void take(Map<String, Long> all, Map<String, String> missed) {
    for (Use use : Use.values()) {
      for (Use.Age age : AGES) {
        long[] pair = counts[use.ordinal()][age.ordinal()];
        all.put(use.opportunities(age), pair[0]);
        all.put(use.taken(age), pair[1]);
        Arrays.fill(pair, 0);
      }
    }
    examples.forEach((use, example) -> missed.put(use.stem, example));
    examples.clear();
  }

  private void countCutoff(Node node, Result latest) {
    boolean isHigh = latest.has(Result.LOWER) && latest.value() >= node.beta;
    // An exact value is stored even by a table that lacks one kind of bound.
    boolean isBound = latest.has(Result.LOWER) != latest.has(Result.UPPER);
    if (node.beta - node.alpha <= 1
        && latest.ownDepth() >= node.ownDepth
        && (isHigh || (latest.has(Result.UPPER) && latest.value() <= node.alpha))) {
      if (isBound) {
        count(isHigh ? Use.FAIL_HIGH : Use.FAIL_LOW, node.hasHit(), node, latest);
      }
      if (latest.ownDepth() == node.ownDepth) {
        count(Use.EQUAL_DEPTH, node.hasHit(), node, latest);
      }
    }
  }

  private void count(Use use, boolean isTaken, Node node, Result latest) {
    Use.Age age =
        latest.node() < firstOfCall
            ? Use.Age.OLDER_CALL
            : node.number - latest.node() <= RECENT_NODES ? Use.Age.RECENT : Use.Age.ANY;
    for (Use.Age each : AGES) {
      if (each == age || each == Use.Age.ANY) {
        counts[use.ordinal()][each.ordinal()][0]++;
        counts[use.ordinal()][each.ordinal()][1] += isTaken ? 1 : 0;
      }
    }
    if (!isTaken && !examples.containsKey(use)) {
      examples.put(
          use,
          Text.format(
              "'%s' had given %s at depth %d, and was searched again at depth %d with the window %s to %s",
              Text.printable(Text.shorten(node.position(), LONGEST_EXAMPLE)),
              Text.number(latest.value()),
              latest.ownDepth(),
              node.depth,
              Text.number(node.alpha),
              Text.number(node.beta)));
    }
  }
}
