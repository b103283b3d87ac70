package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.MoveRule;
import io.ttfuzz.internal.trace.entries.Moves;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.entries.StoreFlaws;
import io.ttfuzz.internal.trace.entries.StoreRule;
import io.ttfuzz.internal.trace.entries.StoreVerdict;
import io.ttfuzz.internal.trace.entries.Suspect;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerLevel;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds each store against the search of its node: its key, its value and its move. */
final class StoreCheck implements Check {
  private static final int MOVE_BITS = (1 << 20) - 1;

  /** A store whose node is still open, and its row in the log. */
  private record Waiting(TableLine store, int row) {}

  /** What is kept of an open node, and until the next at its level. */
  private static final class Open {
    final List<Waiting> stores = new ArrayList<>();
    Identity position = new Identity();
    boolean seemsFinished;
  }

  /** What has shown since the last conclusion. */
  private static final class Seen {
    long stores;
    long backed;
    long moves;
    long movesNotJudged;
    boolean adjustsMates;
    boolean areMovesOutOfPlace;
  }

  private final Checker.Context context;
  private final Links links;
  private final OpenLines lines;
  private final Printing printing;
  private final ValueScale scale;
  private final Leniencies leniencies = new Leniencies();
  private final StoreRule values;
  private final MoveRule moves;
  private final PerLevel<Open> open = new PerLevel<>(Open::new);

  /** The moves that any node has made, by their hashes. */
  private final BitSet everMade = new BitSet();

  private Seen seen = new Seen();

  StoreCheck(Checker.Context context) {
    this.context = context;
    links = context.links();
    lines = context.lines();
    printing = context.printing();
    scale = context.scale();
    values = new StoreRule(context.table(), scale, lines, leniencies);
    moves = new MoveRule(scale, context.results(), lines, links.log);
  }

  @Override
  public void entered(Node node, Identity position) {
    Open own = open.of(node);
    own.stores.clear();
    own.position = position;
  }

  @Override
  public void made(Node node, String move) {
    everMade.set(move.hashCode() & MOVE_BITS);
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {

    if (!store.saysSomething()) {
      return;
    }
    int row = links.log.add(store, node == null ? 0 : node.ply);
    Node child = node == null ? null : lines.movesOf(node).lastChild;
    if (node == null) {
      believe(row, Leniency.STORE_OUTSIDE_A_NODE);
    } else if (child != null
        && hasOtherKey(store, node)
        && store.key() == child.key
        && values.isValueOf(store, child)) {
      leniencies.add(Leniency.STORE_FOR_A_CHILD);
      judge(store, row, child, node);
    } else {
      open.of(node).stores.add(new Waiting(store, row));
    }
  }

  @Override
  public void left(Node node, Identity position) {
    open.of(node).seemsFinished =
        node.mark == Node.Mark.STOPPED && context.results().seemsFinished(node);
  }

  @Override
  public void kept(Node node, Identity position) {
    Open own = open.of(node);
    seen.areMovesOutOfPlace |= lines.movesOf(node).areOutOfPlace();
    for (Waiting waiting : own.stores) {
      judgeKey(waiting.store(), waiting.row(), node);
    }
  }

  @Override
  public void cleared() {
    // The rows of the log are given out anew.
    open.forEach(
        each -> each.stores.replaceAll(waiting -> new Waiting(waiting.store(), StoreLog.NONE)));
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    leniencies.moveTo(judgement);
    StoreVerdict verdict =
        new StoreVerdict(context.charges(Phase.STORE, judgement, recording), printing, seen.stores);
    verdict.excuseUnadjusted(seen.adjustsMates);
    verdict.doubtSlipsOfValues();
    verdict.excuseTies(context.results());
    verdict.doubtSlipsOfMoves(seen.areMovesOutOfPlace);
    verdict.excuseFinished(reruns::finished);
    judgement.countIfAny(Judgement.STORES_UNBACKED, verdict.accuseTheRest());
    if (printing.hasStores()) {
      judgement.counts.put(Judgement.STORES_BACKED, seen.backed);
    }
    judgement.countIfAny(Judgement.MOVES_BACKED, seen.moves);
    judgement.countIfAny(Judgement.MOVES_NOT_JUDGED, seen.movesNotJudged);
    seen = new Seen();
  }

  private void judgeKey(TableLine store, int row, Node node) {
    if (node.mark == Node.Mark.PARTIAL && store.hasKey() && !isUsualKey(store.key(), node)) {
      leniencies.add(Leniency.KEY_OF_A_PARTIAL_SEARCH);
    } else if (!hasOtherKey(store, node)) {
      judge(store, row, node, node);
    } else if (open.of(node).stores.stream()
        .anyMatch(other -> other.store().key() != store.key())) {
      believe(row, Leniency.STORE_OF_A_LINE);
    } else if (isKeyOfTheTable(store.key(), node)) {
      leniencies.add(Leniency.KEY_OF_THE_TABLE);
      judge(store, row, node, node);
    } else if (!isResultOf(store, node)) {
      believe(row, Leniency.STORE_OF_A_LINE);
    } else {
      int holder = context.table().holderOf(store.key());
      seen.stores++;
      links.blame(
          row,
          holder == PerfectTable.NONE ? holder : context.table().firstRow(holder),
          flaw(TraceCause.STORE_UNDER_OTHER_KEY, null, store, node, node));
    }
  }

  /**
   * Judges a store by a node that has been left.
   *
   * @param printer the node in which it was printed, which is that one or its parent
   */
  private void judge(TableLine store, int row, Node node, Node printer) {
    Open own = open.of(node);
    if (context.table().isFull()) {
      return;
    }
    seen.stores++;
    TraceCause cause =
        store.bounds() == 0 ? null : values.flawOf(store, node, own.position, lines.movesOf(node));
    Leniency ofLeaf =
        cause == null ? null : values.excuseOfALeaf(store, node, own.position, lines.movesOf(node));
    if (ofLeaf != null && context.leaves().areShown()) {
      leniencies.add(ofLeaf);
    } else if (cause != null) {
      links.blame(
          row,
          own.position.row,
          flaw(cause, ofLeaf != null ? ofLeaf : slipOf(cause, store, node), store, node, printer));
      return;
    }
    links.log.judge(row, own.position.row, Links.BACKED);
    seen.adjustsMates |=
        node.ply > 0
            && store.bounds() != 0
            && scale.isSureMate(node.value)
            && store.value() == ValueScale.shifted(node.value, node.ply, 0);
    seen.backed +=
        store.move().isEmpty() || !printing.hasMoves || isMoveBacked(store, node, printer) ? 1 : 0;
  }

  private @Nullable Doubt slipOf(TraceCause cause, TableLine store, Node node) {
    if (cause == TraceCause.STORE_AFTER_STOP && open.of(node).seemsFinished) {
      return Doubt.STOP_FLAG;
    }
    return cause == TraceCause.STORE_MATE_DISTANCE
            && values.isUnadjusted(store, node, open.of(node).position)
        ? Doubt.STORE_BEFORE_ADJUSTMENT
        : null;
  }

  private boolean isMoveBacked(TableLine store, Node node, Node printer) {
    MoveRule.Ruling ruling = moves.of(store, node, lines.movesOf(node));
    switch (ruling) {
      case BACKED -> seen.moves++;
      case NOT_SEARCHED -> leniencies.add(Leniency.MOVE_NOT_SEARCHED);
      case WITHOUT_THE_VALUE -> leniencies.add(Leniency.MOVE_WITHOUT_THE_VALUE);
      case NOT_JUDGED -> seen.movesNotJudged++;
      case NEVER_MADE, OUTDONE, TIED -> {
        flaw(
            TraceCause.STORE_WRONG_MOVE,
            ruling == MoveRule.Ruling.TIED
                ? ruling
                : everMade.get(store.move().hashCode() & MOVE_BITS) ? null : Doubt.MOVE_WORDS,
            store,
            node,
            printer);
        return false;
      }
    }
    return true;
  }

  private void believe(int row, Leniency leniency) {
    leniencies.add(leniency);
    links.log.judge(row, PerfectTable.NONE, Links.BELIEVED);
  }

  /**
   * Tells whether a store has what a node or its last move gave. A root may put back a line of one
   * move.
   */
  private boolean isResultOf(TableLine store, Node node) {
    List<Moves.Search> searches = lines.movesOf(node).searches;
    return store.bounds() != 0
        && (node.ply > 0 || store.depth() >= node.ownDepth)
        && (values.isValueOf(store, node)
            || (!searches.isEmpty()
                && -searches.get(searches.size() - 1).value() == store.value()));
  }

  private static boolean hasOtherKey(TableLine store, Node node) {
    return store.hasKey() && node.keyDigits > 0 && store.key() != node.key;
  }

  /**
   * Tells whether a whole search of a node's position has a key. That of a singular search is just
   * outside it.
   */
  private boolean isUsualKey(long key, Node node) {
    Node whole = node.outer != null && node.parent() == null ? node.outer : node;
    return whole.keyDigits == 0
        || key == whole.key
        || (!whole.equals(node) && hasProbed(whole, key));
  }

  /**
   * A key that no other position has may be the node's with more mixed in, unless it probed without
   * that.
   */
  private boolean isKeyOfTheTable(long key, Node node) {
    PerfectTable table = context.table();
    int holder = table.holderOf(key);
    boolean isOfAnother =
        holder != PerfectTable.NONE && table.firstRow(holder) != open.of(node).position.row;
    Node child = lines.movesOf(node).lastChild;
    isOfAnother |= child != null && child.parent() != null && child.key == key;
    for (Node outer = node.outer; outer != null; outer = outer.outer) {
      isOfAnother |= outer.key == key && open.of(outer).position.row != open.of(node).position.row;
    }
    return !isOfAnother && !hasProbed(node, node.key);
  }

  private boolean hasProbed(Node node, long key) {
    return lines.entriesOf(node).stream().anyMatch(found -> found.entry().key() == key);
  }

  private Suspect flaw(
      TraceCause cause, @Nullable Enum<?> slip, TableLine store, Node node, Node printer) {
    Suspect suspect = links.suspect(cause, store.place(), slip);
    Moves made = lines.movesOf(node);
    suspect.add(
        printer,
        node.ply + made.searches.size(),
        () -> new StoreFlaws(lines, scale, moves).of(cause, store, node, made, printer));
    return suspect;
  }
}
