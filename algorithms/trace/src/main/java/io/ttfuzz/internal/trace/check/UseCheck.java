package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts how often the table did what a perfect one could have. */
final class UseCheck implements Check {
  private static final int RECENT_NODES = 500;
  private static final int EARLY_MOVES = 2;
  private static final int LONGEST_EXAMPLE = 120;

  /** The lowest bit of a refutation's hash says that it came late. */
  private static final int LATE = 1;

  private static final Use.Age[] AGES = Use.Age.values();

  /** What is kept of an open node. */
  private static final class Tried {
    /** The position's latest result when it was entered. */
    @Nullable Result latest;

    /** A hash of the position after the move that gave that result, or 0. */
    int refutation;

    int lastChild;

    /** How many searches of its moves reached its beta, and its alpha, if values are White's. */
    int highs;

    int lows;

    /** How many moves it has tried, each once however often it is searched. */
    int moves;

    /** How many it had tried when it came to the refutation, or 0. */
    int placeOfRefutation;
  }

  private final PerLevel<Tried> open = new PerLevel<>(Tried::new);
  private final ValueScale scale;
  private final PerfectTable table;
  private final long[][][] counts = new long[Use.values().length][AGES.length][2];
  private final Map<Use, String> examples = new EnumMap<>(Use.class);
  private int call = -1;
  private int firstOfCall;

  UseCheck(Checker.Context context) {
    table = context.table();
    scale = context.scale();
  }

  @Override
  public void entered(Node node, Identity position) {
    Tried tried = open.of(node);
    Node mover = node.parent();
    Tried parent = mover == null ? null : open.of(mover);
    if (node.call != call) {
      call = node.call;
      firstOfCall = node.number;
    }
    Result latest = node.depth > 0 && parent != null ? table.latestResult(position.row) : null;
    // Many searches store nothing where they have tried no move.
    tried.latest =
        latest != null
                && latest.isWhole()
                && !latest.has(Result.CHILDLESS | Result.OF_ONE_MOVE)
                && latest.ownDepth() > 0
            ? latest
            : null;
    tried.refutation =
        tried.latest == null ? 0 : table.positions.get(position.row, PerfectTable.REFUTATION);
    tried.moves = 0;
    tried.highs = 0;
    tried.lows = 0;
    tried.lastChild = 0;
    tried.placeOfRefutation = 0;
    int hash = ((int) (position.ofPosition >> 32) & ~LATE) | 2;
    if (parent != null && hash != parent.lastChild) {
      parent.lastChild = hash;
      parent.moves++;
      parent.placeOfRefutation =
          parent.placeOfRefutation == 0 && hash == (parent.refutation & ~LATE)
              ? parent.moves
              : parent.placeOfRefutation;
    }
  }

  @Override
  public void left(Node node, Identity position) {
    Node parent = node.parent();
    if (parent != null) {
      open.of(parent).highs += node.value >= parent.enterBeta ? 1 : 0;
      open.of(parent).lows += node.value <= parent.enterAlpha ? 1 : 0;
    }
    if (node.mark == Node.Mark.WHOLE) {
      leftWhole(node, open.of(node), position.row);
    }
  }

  private void leftWhole(Node node, Tried tried, int position) {
    Result latest = tried.latest;
    if (latest != null) {
      countCutoff(node, latest);
      // A node that another move has ended at once never got to the refutation.
      if (tried.refutation != 0 && (tried.placeOfRefutation > 0 || tried.moves > EARLY_MOVES)) {
        boolean isEarly = tried.placeOfRefutation > 0 && tried.placeOfRefutation <= EARLY_MOVES;
        count(Use.REFUTATION, isEarly, node, latest);
        if ((tried.refutation & LATE) != 0) {
          count(Use.LATE_REFUTATION, isEarly, node, latest);
        }
      }
    }
    // With White's values, either side may be the one that chooses. One move alone refutes.
    boolean isRefuted =
        scale.areWhites()
            ? (node.value >= node.enterBeta && tried.highs == 1)
                || (node.value <= node.enterAlpha && tried.lows == 1)
            : node.value >= node.enterBeta;
    if (!node.hasHit() && position != PerfectTable.NONE) {
      table.positions.set(
          position,
          PerfectTable.REFUTATION,
          isRefuted && tried.moves > 0
              ? tried.lastChild | (tried.moves > EARLY_MOVES ? LATE : 0)
              : 0);
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    for (Use use : Use.values()) {
      for (Use.Age age : AGES) {
        long[] pair = counts[use.ordinal()][age.ordinal()];
        judgement.counts.put(use.opportunities(age), pair[0]);
        judgement.counts.put(use.taken(age), pair[1]);
        Arrays.fill(pair, 0);
      }
    }
    examples.forEach((use, example) -> judgement.examples.put(use.stem, example));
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
