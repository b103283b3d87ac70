package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Proof;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Argues from the stores and hits that a search reports of its own table. Nearly any bad entry
 * would hold with another flag or depth, so most bugs are named only once experiments have shown
 * their area.
 */
final class ReportedCause {
  private final Argument argument;
  private final Game game;
  private final Violation violation;

  /** The first store or result that is not justified. There is none if only a move is wrong. */
  private final @Nullable Action first;

  private final Frame call;

  /** The hits of that call before that. Each comes with the last store of its node. */
  private final List<Action.Lookup> hits;

  ReportedCause(Argument argument, Violation violation) {
    this.argument = argument;
    this.violation = violation;
    game = argument.game;
    Recording recording = argument.evidence.recording();
    first = argument.blame.first(recording, violation.step());
    call =
        first instanceof Action.Write write
            ? requireNonNull(write.by())
            : first instanceof Frame frame ? frame : recording.call(violation.step()).orElseThrow();
    hits = call.hitsBefore(first == null ? call : first);
  }

  /** Names the bug of a call's last store, whose search and window are known. */
  @Nullable Bug ofLastStore() {
    return first instanceof Action.Write write
            && !call.interrupted()
            && hits.isEmpty()
            && write.node() == call.node
            && call.actions().get(call.actions().size() - 1) == write
        ? argument.faults.ofStore(write, call)
        : null;
  }

  /**
   * Names the bug of a hit that ended a call or its line. A hit is held to its node's last store,
   * but a crowded table may have lost that.
   */
  @Nullable Bug ofLastHit() {
    if (call.interrupted()
        || first instanceof Action.Write
        || argument.evidence.source().steps().stream().anyMatch(Step.Resize.class::isInstance)) {
      return null;
    }
    Action.Write found = answeredBy();
    if (found == null) {
      return lineGoesOnAfterHit() ? Bug.Plain.LINE_AFTER_HIT : null;
    }
    if (first != null) {
      return argument.faults.ofHit(call, found);
    }
    return violation instanceof Violation.Move move && move.flaw() == Violation.Flaw.MISSING
        ? Bug.Plain.MOVE_OF_ROOT_HIT
        : null;
  }

  /** Names the store or the hit by which a bug of a known area shows here. */
  Bug within(Proof proof) {
    if (proof.area() == Area.MATE_DISTANCE && proof.site() == Proof.Site.STORE && !hits.isEmpty()) {
      // A search that does not adjust mates on store seldom does so on lookup.
      return new Bug.InArea(proof.area(), Proof.Site.UNKNOWN);
    }
    Optional<Bug> named = Optional.empty();
    if (proof.site() == Proof.Site.STORE && first instanceof Action.Write write) {
      named =
          proof.area() == Area.WRONG_BOUND
              ? wrongFlag(write)
              : proof.area() == Area.WRONG_DEPTH ? tooDeep(write) : named;
    } else if (proof.site() == Proof.Site.LOOKUP) {
      for (Action.Lookup hit : hits) {
        Bug bug = hit.found() == null ? null : ofHit(hit.found(), proof.area());
        if (bug != null) {
          named = Optional.of(bug);
          argument.entry = hit.found();
        }
      }
    }
    return named.orElseGet(
        () ->
            proof.flags().isEmpty()
                ? new Bug.InArea(proof.area(), proof.site())
                : new Bug.WrongFlag(proof.flags().get(0), proof.flags().get(1)));
  }

  /**
   * Tells whether all values are right, and the line goes wrong only past a node that was never
   * searched.
   */
  private boolean lineGoesOnAfterHit() {
    return first == null
        && violation instanceof Violation.Move move
        && move.flaw() != Violation.Flaw.OTHER_LINE
        && move.path(game).stream()
            .skip(1)
            .anyMatch(
                node ->
                    hits.stream()
                        .anyMatch(
                            hit ->
                                hit.node() == node
                                    && hit.found() != null
                                    && !isStoredInCall(node)));
  }

  private boolean isStoredInCall(int node) {
    return call.actions().stream()
        .anyMatch(action -> action instanceof Action.Write write && write.node() == node);
  }

  /** Adds the facts, once it is settled which bug is named. */
  void tell(boolean storeIsToBlame) {
    if (first instanceof Action.Write write) {
      argument.facts.add(new Fact.FirstBadStore(write, call));
      if (storeIsToBlame || hits.isEmpty()) {
        badStore(write);
        return;
      }
    } else {
      argument.facts.add(Fact.Caveat.STORES_WERE_RIGHT);
      if (call.step != violation.step()) {
        argument.facts.add(new Fact.FirstBadResult(call));
      }
    }
    List<Action.Lookup> telling =
        hits.stream()
            .filter(hit -> argument.entry == null || argument.entry.equals(hit.found()))
            .distinct()
            .toList();
    if (!telling.isEmpty()) {
      argument.facts.add(new Fact.Hits(call, telling));
    }
    if (telling.size() == 1 && telling.get(0).found() != null) {
      argument.entry = telling.get(0).found();
      argument.reuser = call;
    }
    if (first instanceof Action.Write write) {
      argument.justified(Claim.of(write.node(), write.entry()));
    }
  }

  private void badStore(Action.Write write) {
    if (ofLastStore() != null) {
      argument.facts.add(new Fact.Found(call));
    }
    argument.justified(Claim.of(write.node(), write.entry()));
    argument.entry = write;
    argument.blamedStore = write;
    argument.reuser =
        argument.evidence.recording().calls().stream()
            .filter(
                later ->
                    later.step <= violation.step()
                        && later.lookups().stream().anyMatch(hit -> write.equals(hit.found())))
            .findFirst()
            .orElse(null);
    if (argument.reuser != null) {
      argument.facts.add(new Fact.Reused(argument.reuser));
    }
  }

  /**
   * Where a call reports nothing but hits at its own node and visits no other, one was its answer.
   */
  private Action.@Nullable Write answeredBy() {
    boolean onlyHitsItsNode =
        hits.size() == call.actions().size()
            && hits.stream().allMatch(hit -> hit.node() == call.node);
    return !hits.isEmpty() && onlyHitsItsNode && call.touched().cardinality() == 1
        ? hits.get(0).found()
        : null;
  }

  private Optional<Bug> wrongFlag(Action.Write write) {
    List<Flag> holding = argument.blame.flagsThatHold(write);
    return holding.size() == 1
        ? Optional.of(new Bug.WrongFlag(write.entry().flag(), holding.get(0)))
        : Optional.empty();
  }

  private Optional<Bug> tooDeep(Action.Write write) {
    Entry stored = write.entry();
    int deepest = Math.min(stored.depth(), FlatGame.frozenCopy(game).height(write.node()) + 1) - 1;
    return IntStream.iterate(deepest, depth -> depth >= 0, depth -> depth - 1)
        .filter(
            depth ->
                argument.blame.isJustified(
                    write.node(), new Entry(stored.value(), depth, stored.flag())))
        .<Bug>mapToObj(depth -> new Bug.StoredTooDeep(stored.depth(), depth))
        .findFirst();
  }

  /** Holds a hit to the depth that the first wrong claim needed at its node. */
  private @Nullable Bug ofHit(Action.Write found, Area area) {
    Claim wrong =
        first instanceof Action.Write write
            ? Claim.of(write.node(), write.entry())
            : Claim.of(call);
    int[] plies = shortestPaths(wrong.node());
    if (plies[found.node()] < 0) {
      return null;
    }
    int needed = wrong.depth() - plies[found.node()];
    if (area == Area.WRONG_DEPTH) {
      return found.entry().depth() < needed
          ? new Bug.HitTooShallow(found.entry().depth(), needed)
          : null;
    }
    return area == Area.WRONG_BOUND && found.entry().flag() != Flag.EXACT
        ? new Bug.HitIgnoresFlag(found.entry().flag())
        : null;
  }

  /** Returns -1 for the nodes that cannot be reached. */
  private int[] shortestPaths(int from) {
    int[] plies = new int[game.size()];
    Arrays.fill(plies, -1);
    plies[from] = 0;
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
      int node = queue.remove();
      for (int move = 0; move < game.moveCount(node); move++) {
        if (plies[game.child(node, move)] < 0) {
          plies[game.child(node, move)] = plies[node] + 1;
          queue.add(game.child(node, move));
        }
      }
    }
    return plies;
  }
}
