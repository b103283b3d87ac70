package io.ttfuzz.internal.trace.rule;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a perfect table of a trace's searches, and asks of each hit whether one of them backs it.
 * It never learns what was stored.
 */
public final class Checker implements TraceReader.Listener {
  private static final int MOST_EXPLAINED = 2000;

  /** A table that was not empty shows in so many first hits. */
  private static final int FIRST_HITS = 10;

  private static final int MOST_FIRST_VALUES = 100_000;

  private final Notation notation;
  private final boolean hasAllNodes;
  private final PerfectTable table;
  private final Scale scale = new Scale();
  private final HitRule rule;
  private final Leaves leaves;
  private final KeyCheck keys;
  private final UseCounter use;
  private final ResultKeeper results;
  private final List<Frame> frames = new ArrayList<>();
  private final List<Unbacked> explained = new ArrayList<>();
  private Observations.Totals totals = new Observations.Totals();

  /** How many of those have been looked at for chance. */
  private int settled;

  /** The nodes of the unbacked hits that a leaf backs once the search is seen to deepen others. */
  private final BitSet ofHorizon = new BitSet();

  private int firstNode;

  /** The sizes of the values so far, while it is in doubt whether the table was empty at first. */
  private @Nullable Set<Double> firstValues = new HashSet<>();

  private boolean startsWarm;

  private boolean mayMixKeys;

  /** Starts on an empty table. Once it takes so much memory, it calls no more hits unbacked. */
  public Checker(Notation notation, long mostBytes) {
    this(notation, mostBytes, true);
  }

  private Checker(Notation notation, long mostBytes, boolean hasAllNodes) {
    this.notation = notation;
    this.hasAllNodes = hasAllNodes;
    table = new PerfectTable(mostBytes);
    rule = new HitRule(table, scale);
    leaves = new Leaves(table, scale);
    keys = new KeyCheck(table);
    use = new UseCounter(table);
    results = new ResultKeeper(table, scale);
  }

  /** Returns one for some nodes of a search, where one without children need not be a leaf. */
  public static Checker forExcerpt(Notation notation, long mostBytes) {
    return new Checker(notation, mostBytes, false);
  }

  /** Tells whether the trace so far has too little of a tree to be a whole search. */
  public boolean looksLikeExcerpt() {
    return leaves.looksLikeExcerpt();
  }

  @Override
  public void mateIs(double score) {
    scale.setMate(score);
  }

  @Override
  public void cleared() {
    settle();
    table.clear();
    mayMixKeys = false;
    firstValues = null;
  }

  @Override
  public void entered(Node node) {
    if (frames.size() == node.level) {
      frames.add(new Frame());
    }
    Frame frame = frames.get(node.level);
    Frame outer = node.level == 0 ? null : frames.get(node.level - 1);
    notation.identify(node, frame.identity);
    frame.row = table.row(frame.identity.ofPosition & ~1L);
    results.entered(node, frame);
    if (frame.identity.progress != 0) {
      boolean isReset = outer != null && outer.identity.progress != frame.identity.progress;
      frame.clock =
          outer == null
              ? ((node.call + 1L) << 32) + node.ply
              : isReset ? 0 : outer.clock + (node.parent() == null ? 0 : 1);
    }
    mayMixKeys |= frame.identity.mayMixKey;
    keys.noteDigits(node);
    use.entered(node, frame, node.parent() == null ? null : outer);
    totals.nodes++;
  }

  @Override
  public void left(Node node) {
    Frame frame = frames.get(node.level);
    leaves.left(node, frame.row);
    totals.stopped += node.mark == Node.Mark.STOPPED ? 1 : 0;
    if (node.mark == Node.Mark.WHOLE) {
      if (node.keyDigits > 0 && frame.row != RowIndex.NONE) {
        totals.keyed++;
        keys.check(
            node,
            frame.row,
            frame.identity.ofKey + (frame.identity.progress == 0 ? 0 : Notation.mix(frame.clock)),
            frame.identity.isUnderstood);
      }
      use.left(node, frame, results.areWhites());
    }
    if (!node.hasHit()) {
      results.keep(node, frame, totals);
      if (firstValues != null && firstValues.size() < MOST_FIRST_VALUES) {
        firstValues.add(Math.abs(node.value));
      }
    } else if (node.mark == Node.Mark.WHOLE) {
      judge(Hit.of(node, scale), frame);
    } else {
      totals.inSpoiledNodes++;
    }
    Node parent = node.parent();
    if (parent != null) {
      results.passUp(node, parent, frames.get(parent.level));
    }
  }

  /** Returns what it has seen since it was last asked. The keys of that go on counting. */
  public Observations take() {
    return take(false);
  }

  /** Does that for a search of which another trace may have shown that it deepens its leaves. */
  public Observations take(boolean deepensLeaves) {
    settle();
    totals.deepensLeaves = deepensLeaves || leaves.areDeepened();
    if (totals.deepensLeaves) {
      explained.removeIf(each -> ofHorizon.get(each.hit().node() - firstNode));
      totals.backed += ofHorizon.cardinality();
      totals.unbacked -= ofHorizon.cardinality();
    }
    ofHorizon.clear();
    Map<String, Long> counts = new LinkedHashMap<>();
    Map<String, String> missed = new TreeMap<>();
    use.take(counts, missed);
    Observations seen =
        new Observations(
            firstNode,
            scale.mate(),
            totals,
            List.copyOf(explained),
            keys.take(),
            startsWarm,
            counts,
            missed);
    firstNode += (int) totals.nodes;
    totals = new Observations.Totals();
    explained.clear();
    settled = 0;
    return seen;
  }

  private void judge(Hit hit, Frame frame) {
    int position = frame.row;
    totals.likeMates += scale.needsMate(hit.value()) ? 1 : 0;
    Leaves.Backing backing =
        rule.isBacked(hit, position)
            ? Leaves.Backing.YES
            : hasAllNodes
                ? leaves.of(hit, position, frame.identity.isUnderstood)
                : Leaves.Backing.NO;
    if (backing == Leaves.Backing.YES) {
      totals.backed++;
    } else if (table.isFull()) {
      totals.pastMemory++;
    } else {
      totals.unbacked++;
      ofHorizon.set(hit.node() - firstNode, backing == Leaves.Backing.IF_SOME_ARE_DEEPENED);
      if (explained.size() < MOST_EXPLAINED) {
        explained.add(rule.explain(hit, position, keys.printedBits()));
      }
      startsWarm |=
          firstValues != null
              && totals.unbacked > totals.backed
              && explained.get(explained.size() - 1).cause() == Cause.OTHER_NODES_ENTRY
              && !firstValues.contains(Math.abs(hit.value()));
    }
    firstValues = totals.backed + totals.unbacked < FIRST_HITS ? firstValues : null;
  }

  private void settle() {
    List<Unbacked> open = explained.subList(settled, explained.size());
    Collections.copy(
        open, new ChanceHits(table, scale, keys.printedBits(), mayMixKeys).marked(open));
    // Whether a shared key is chance or a bug, it explains the hit.
    open.replaceAll(
        each ->
            each.hit().hasKey() && keys.isShared(each.hit().key())
                ? each.from(Unbacked.Origin.SHARED_KEY)
                : each);
    settled = explained.size();
  }
}
