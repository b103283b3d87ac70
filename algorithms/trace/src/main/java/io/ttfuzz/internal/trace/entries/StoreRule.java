package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.hits.Backing;
import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.judgement.Leniencies;
import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A store says no more than its node's search has shown. */
public final class StoreRule {
  private final PerfectTable table;
  private final ValueScale scale;
  private final OpenLines lines;
  private final Backing backing;
  private final Leniencies leniencies;

  public StoreRule(PerfectTable table, ValueScale scale, OpenLines lines, Leniencies leniencies) {
    this.table = table;
    this.scale = scale;
    this.lines = lines;
    this.leniencies = leniencies;
    backing = new Backing(table, scale);
  }

  /** Returns why a store's value is not backed by a node whose result has been kept, or null. */
  public @Nullable TraceCause flawOf(TableLine store, Node node, Identity position, Moves moves) {
    Hit claim = claim(store, node, position, 0);
    int needed = byOwnSearch(claim, node);
    if (needed != Backing.NONE) {
      leniencies.addAll(needed);
      return null;
    }
    Leniency excuse = excuse(claim, node, moves);
    if (excuse != null) {
      leniencies.add(excuse);
      return null;
    } else if (node.mark != Node.Mark.WHOLE) {
      return node.mark == Node.Mark.STOPPED
          ? TraceCause.STORE_AFTER_STOP
          : TraceCause.STORE_PARTIAL_SEARCH;
    } else if (byOwnSearch(claim.atDepth(0), node) != Backing.NONE) {
      return TraceCause.STORE_TOO_DEEP;
    } else if (isValueOf(store, node)) {
      return TraceCause.STORE_WRONG_BOUND;
    }
    boolean areMates =
        !Double.isNaN(scale.mate())
            && scale.mayBeMate(store.value())
            && store.value() * node.value > 0
            && (scale.mayBeMate(node.value) || isUnadjusted(store, node, position));
    return areMates ? TraceCause.STORE_MATE_DISTANCE : TraceCause.STORE_UNBACKED;
  }

  /**
   * Returns what excuses a flaw if its node is a leaf, which an excerpt does not show. A game that
   * is understood ends only in mates and draws, and no trace shows an eval.
   */
  public @Nullable Leniency excuseOfALeaf(
      TableLine store, Node node, Identity position, Moves moves) {
    Hit claim = claim(store, node, position, 0);
    if (!isLeaf(node, moves)) {
      return null;
    } else if (!position.isUnderstood && isValueOf(store, node)) {
      return Leniency.END_OF_THE_GAME;
    }
    return isOnItsSide(claim, node) && !claim.isMate() ? Leniency.VALUE_BEYOND_THE_WINDOW : null;
  }

  /** Tells whether a store has the value that a node returned. */
  public boolean isValueOf(TableLine store, Node node) {
    return scale.isHeldAs(node.value, node.ply, store.value());
  }

  /** Tells whether a store has a mate as the search gives it, or would be backed if it did. */
  public boolean isUnadjusted(TableLine store, Node node, Identity position) {
    return store.value() == node.value
        || byOwnSearch(claim(store, node, position, node.ply), node) != Backing.NONE;
  }

  private Hit claim(TableLine store, Node node, Identity position, int ply) {
    return Hit.claim(node, position, ply, store.depth(), store.bounds(), store.value(), scale);
  }

  /** A node that its entry has cut off has no result. The lookup answers for what it returns. */
  private int byOwnSearch(Hit claim, Node node) {
    if (!node.hasHit()) {
      return backing.since(node.number, claim);
    }
    int bounds =
        (node.value > node.enterAlpha ? Result.LOWER : 0)
            | (node.value < node.enterBeta ? Result.UPPER : 0);
    return backing.of(
        claim,
        List.of(
            new Result(node.number, node.ply, node.ownDepth, node.ownDepth, node.value, bounds)));
  }

  private @Nullable Leniency excuse(Hit claim, Node node, Moves moves) {
    if (scale.isIdle(claim.claims(), claim.value())
        && !scale.isHeldAs(node.value, node.ply, claim.value())) {
      return Leniency.IDLE_BOUND;
    } else if (isLeaf(node, moves)
        && scale.isHeldAs(node.value, node.ply, claim.value())
        && (claim.depth() == 0 || claim.value() == 0 || claim.isMate())) {
      return claim.depth() == 0 ? Leniency.LEAF_AS_EXACT : Leniency.END_OF_THE_GAME;
    }
    if (node.mark == Node.Mark.WHOLE && isBeyondTheWindow(claim, node, moves)) {
      return Leniency.VALUE_BEYOND_THE_WINDOW;
    }
    return isStoredAgain(claim, node) ? Leniency.STORED_AGAIN : null;
  }

  private static boolean isLeaf(Node node, Moves moves) {
    return node.mark == Node.Mark.WHOLE && moves.searches.isEmpty();
  }

  /**
   * Tells whether a claim is a bound of the kind that a node which failed high, or low and hard,
   * has shown.
   */
  private static boolean isOnItsSide(Hit claim, Node node) {
    return claim.depth() <= node.resultDepth
        && (claim.claims() == Result.LOWER
            ? node.value >= node.beta
            : claim.claims() == Result.UPPER && node.value == node.alpha);
  }

  /** Quiescence may have stood on its eval, which the trace does not show. */
  private boolean isBeyondTheWindow(Hit claim, Node node, Moves moves) {
    boolean mayBeEval =
        !claim.isMate()
            && node.ownDepth == 0
            && (node.value == node.alpha || node.value == node.beta);
    return isOnItsSide(claim, node)
        && (mayBeEval
            || moves.searches.stream()
                .anyMatch(
                    search ->
                        scale.isHeldAs(-search.value(), node.ply, claim.value())
                            || (search.maySameSide()
                                && scale.isHeldAs(search.value(), node.ply, claim.value()))));
  }

  /**
   * Only an old value counts, since a new one that contradicts an old bound would pass as exact.
   */
  private boolean isStoredAgain(Hit claim, Node node) {
    List<Result> entries = lines.entriesAsResults(node);
    List<Result> all = table.resultsFor(claim.position(), claim.value(), 0);
    return Stream.concat(
                entries.stream(),
                all.stream().filter(result -> result.node() < node.number && result.isWhole()))
            .anyMatch(result -> scale.matches(result, claim.value(), 0))
        && backing.of(claim, Stream.concat(entries.stream(), all.stream()).toList())
            != Backing.NONE;
  }
}
