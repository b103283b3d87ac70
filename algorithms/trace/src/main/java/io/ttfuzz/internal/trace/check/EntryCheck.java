package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.EntryVerdict;
import io.ttfuzz.internal.trace.entries.Flaw;
import io.ttfuzz.internal.trace.entries.LineWords;
import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.entries.Suspect;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds each entry against the stores: its value, with its bound and depth, was stored under its
 * key, and so was its move.
 */
final class EntryCheck implements Check {
  private static final int NONE = StoreLog.NONE;

  /** With so many flaws the trace cannot pass, and a long search for each is not worth its time. */
  private static final int HOPELESS = 20_000;

  private static final int MOST_TRIED_IF_HOPELESS = 64;

  private final Checker.Context context;
  private final Links links;
  private final OpenLines lines;
  private final Printing printing;
  private final StoreLog log;
  private final ValueScale scale;
  private final Leniencies leniencies = new Leniencies();
  private EntryVerdict seen = new EntryVerdict();
  private long backed;
  private long flaws;

  EntryCheck(Checker.Context context) {
    this.context = context;
    links = context.links();
    lines = context.lines();
    printing = context.printing();
    log = links.log;
    scale = context.scale();
  }

  @Override
  public void entered(Node node, Identity position) {
    seen.nodes++;
  }

  @Override
  public void found(TableLine entry, @Nullable Node node) {
    if (node == null) {
      leniencies.add(Leniency.PROBE_OUTSIDE_A_NODE);
      return;
    }
    OpenLines.Found found =
        entry.saysSomething() && printing.hasStores() && !context.table().isFull()
            ? judge(entry, node)
            : new OpenLines.Found(entry, NONE, null);
    if (!printing.hasStores() && entry.saysSomething()) {
      remember(entry, node);
    }
    lines.add(found, node);
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    leniencies.moveTo(judgement);
    judgement.countIfAny(
        Judgement.ENTRIES_UNBACKED,
        seen.conclude(context.charges(Phase.TABLE, judgement, recording), printing));
    if (printing.hasEntries() && printing.hasStores()) {
      judgement.counts.put(Judgement.ENTRIES_BACKED, backed);
    }
    seen = new EntryVerdict();
    backed = 0;
    flaws = 0;
  }

  private OpenLines.Found judge(TableLine entry, Node node) {
    seen.entries++;
    seen.withMoves += entry.move().isEmpty() ? 0 : 1;
    int store = NONE;
    for (int side = Result.LOWER; side <= Result.UPPER; side++) {
      if ((entry.bounds() & side) != 0 && (store == NONE || (log.bounds(store) & side) == 0)) {
        int needed = side;
        int row = log.findByKey(entry.key(), mostTried(), each -> hasClaim(each, entry, needed));
        if (row == NONE && scale.isIdle(entry.bounds(), entry.value())) {
          leniencies.add(Leniency.IDLE_BOUND);
        } else if (row == NONE) {
          return ofNoStore(entry, node, needed);
        }
        store = store != NONE && links.suspectOf(store) != null ? store : row;
      }
    }
    seen.printsMatesAsHeld |= store != NONE && node.ply > 0 && scale.isSureMate(entry.value());
    backed += entry.move().isEmpty() || isMoveStored(entry, node) ? 1 : 0;
    return new OpenLines.Found(entry, store, store == NONE ? null : links.suspectOf(store));
  }

  private boolean isMoveStored(TableLine entry, Node node) {
    IntPredicate hasMove = row -> log.hasMove(row, entry.move());
    if (log.findByKey(entry.key(), mostTried(), hasMove) != NONE) {
      return true;
    }
    int owner = log.findBySlot(entry.slot(), mostTried(), hasMove);
    int own = log.findByKey(entry.key(), 1, any -> true);
    if (owner != NONE) {
      collide(TraceCause.TABLE_OTHER_NODES_MOVE, entry, node, owner, own);
    } else if (own != NONE) {
      flaw(
          links.suspect(TraceCause.TABLE_ENTRY_CHANGED, EntryVerdict.MOVE, null),
          entry,
          node,
          ". No store gave it that move",
          own);
    } else {
      remember(entry, node);
    }
    return false;
  }

  /** Finds where a value is from that no store of its key has. */
  private OpenLines.Found ofNoStore(TableLine entry, Node node, int side) {
    int owner = log.findBySlot(entry.slot(), mostTried(), row -> hasClaim(row, entry, side));
    int own = log.findByKey(entry.key(), mostTried(), row -> log.bounds(row) != 0);
    if (owner != NONE) {
      return new OpenLines.Found(
          entry, owner, collide(TraceCause.TABLE_OTHER_NODES_ENTRY, entry, node, owner, NONE));
    } else if (own != NONE) {
      return changed(entry, node, own);
    } else if (entry.value() == 0 && entry.depth() == 0 && entry.move().isEmpty()) {
      // It does no harm unless it cuts off, and the check of the lookup counts that.
      leniencies.add(Leniency.ENTRY_OF_NO_STORE);
      return new OpenLines.Found(entry, NONE, links.suspect(TraceCause.TABLE_EMPTY_SLOT, "", null));
    }
    remember(entry, node);
    return new OpenLines.Found(entry, NONE, null);
  }

  private OpenLines.Found changed(TableLine entry, Node node, int latest) {
    int withValue =
        log.findByKey(
            entry.key(),
            mostTried(),
            row -> log.bounds(row) != 0 && scale.areAlike(log.value(row), entry.value()));
    int store = withValue == NONE ? latest : withValue;
    String field =
        withValue == NONE ? "value" : log.depth(store) < entry.depth() ? "depth" : "bound";
    Doubt slip = null;
    if (withValue == NONE && scale.mayBeMate(entry.value())) {
      int unadjusted =
          log.findByKey(
              entry.key(),
              mostTried(),
              row ->
                  isUnadjusted(row)
                      && ValueScale.shifted(log.value(row), log.ply(row), 0) == entry.value());
      int asHeld =
          log.findByKey(
              entry.key(),
              mostTried(),
              row -> ValueScale.shifted(log.value(row), 0, node.ply) == entry.value());
      printing.adjustsLate |= unadjusted != NONE;
      slip =
          unadjusted != NONE
              ? Doubt.STORE_BEFORE_ADJUSTMENT
              : asHeld != NONE ? Doubt.ENTRY_AFTER_ADJUSTMENT : null;
      store = unadjusted != NONE ? unadjusted : asHeld != NONE ? asHeld : store;
    }
    Suspect suspect = links.suspect(TraceCause.TABLE_ENTRY_CHANGED, field, slip);
    flaw(suspect, entry, node, ". No store gave it that " + field, store);
    return new OpenLines.Found(entry, store, suspect);
  }

  /** Only a sure mate is known to be adjusted or not, so any other store may be unadjusted. */
  private boolean isUnadjusted(int store) {
    Suspect suspect = links.suspectOf(store);
    return !scale.isSureMate(log.value(store))
        || (suspect != null && suspect.slip == Doubt.STORE_BEFORE_ADJUSTMENT);
  }

  private Suspect collide(TraceCause cause, TableLine entry, Node node, int owner, int own) {
    Suspect suspect = links.suspect(cause, "", null);
    boolean isNew = seen.collide(suspect, entry, log.key(owner));
    flaws++;
    suspect.add(
        node,
        isNew ? node.ply : Integer.MAX_VALUE,
        () ->
            shown(
                entry,
                node,
                cause == TraceCause.TABLE_OTHER_NODES_MOVE
                    ? ". Only another key was stored there with that move"
                    : ". Only another key was stored there with that value",
                owner,
                own));
    return suspect;
  }

  /**
   * An entry from before the trace may outlast a store of its key, and must not look changed then.
   */
  private void remember(TableLine entry, Node node) {
    log.add(entry, 0);
    if (printing.hasStores()) {
      flaw(
          links.suspect(TraceCause.TABLE_ENTRY_CHANGED, "", Doubt.UNSTORED_ENTRIES),
          entry,
          node,
          "");
    }
  }

  private void flaw(Suspect suspect, TableLine entry, Node node, String more, int... stores) {
    flaws++;
    suspect.add(node, node.ply, () -> shown(entry, node, more, stores));
  }

  private Flaw shown(TableLine entry, Node node, String more, int... stores) {
    List<Integer> rows = IntStream.of(stores).filter(row -> row != NONE).boxed().toList();
    return new Flaw(
        new Scenes.Scene(
            node.number, Set.of(), Set.of(entry.number()), rows.stream().map(log::number).toList()),
        Text.format(
            "a probe at ply %d found %s%s", node.ply, LineWords.withKey(entry, scale), more),
        Stream.concat(
                Stream.of(LineWords.row("The entry", node, entry, scale)),
                rows.stream()
                    .filter(row -> log.bounds(row) != 0)
                    .map(
                        row ->
                            new Flaw.Row(
                                log.key(row) == entry.key()
                                    ? "An earlier store"
                                    : "An earlier store of another key",
                                node.number,
                                "had "
                                    + scale.words(log.value(row), log.bounds(row), 0)
                                    + " for depth "
                                    + log.depth(row),
                                log.value(row),
                                log.bounds(row),
                                log.key(row) == entry.key(),
                                false)))
            .toList());
  }

  private boolean hasClaim(int store, TableLine entry, int side) {
    return (log.bounds(store) & side) != 0
        && log.depth(store) >= entry.depth()
        && scale.areAlike(log.value(store), entry.value());
  }

  private int mostTried() {
    return flaws < HOPELESS + seen.nodes / 100 ? Integer.MAX_VALUE : MOST_TRIED_IF_HOPELESS;
  }
}
