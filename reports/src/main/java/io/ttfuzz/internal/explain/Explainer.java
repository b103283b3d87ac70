package io.ttfuzz.internal.explain;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Reading;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.oracle.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Derives an {@link Explanation}. It states only what the trace shows. */
final class Explainer {
  private final Finding finding;
  private final Game game;
  private final Oracle oracle;
  private final List<Fact> facts = new ArrayList<>();
  private final Set<Claim> answered = new HashSet<>();
  private Action.@Nullable Write entry;
  private @Nullable Frame reuser;
  private @Nullable Frame culprit;

  Explainer(Finding finding) {
    this.finding = finding;
    game = finding.game();
    oracle = Oracle.of(game);
  }

  Explanation explain() {
    Failure failure = finding.failure();
    if (failure == null) {
      return new Explanation(List.of(Fact.Caveat.NOTHING_FAILS), null, null, null);
    }
    facts.add(new Fact.Symptom(failure));
    if (finding.flaky()) {
      facts.add(Fact.Caveat.FLAKY);
    } else if (!failure.signature().kind().isMisbehaviour()) {
      cause(failure);
    }
    Claim.of(game, failure).ifPresent(this::justified);
    if (failure.signature().verdict() == Verdict.BRACKETED
        && finding.promise() == Promise.WITNESS) {
      facts.add(Fact.Caveat.ONLY_BRACKETED);
    }
    return new Explanation(List.copyOf(facts), entry, reuser, culprit);
  }

  private void cause(Failure failure) {
    if (finding.ownsTable()) {
      facts.add(
          isWarm(failure.step())
              ? Fact.Caveat.HIDDEN_TABLE_WARM
              : Fact.Caveat.HIDDEN_TABLE_FIRST_CALL);
      return;
    } else if (!finding.trace().complete()) {
      facts.add(Fact.Caveat.TRACE_CUT_SHORT);
      return;
    }
    Action first = new Blame(oracle, finding.promise()).first(finding.trace(), failure.step());
    if (first instanceof Action.Write write) {
      badStore(write, requireNonNull(write.by()));
    } else if (first instanceof Frame frame) {
      culprit = frame;
      if (frame.parent != null
          || frame.step != failure.step()
          || !(failure instanceof Failure.Value)) {
        facts.add(new Fact.FirstBadResult(frame));
      }
      badValue(frame);
      justified(Claim.of(frame));
    } else if (failure instanceof Failure.Move move && move.flaw() != Failure.Flaw.OTHER_LINE) {
      finding.trace().call(move.step()).ifPresent(call -> badMove(call, move));
    }
  }

  /** Follows a line through the searches that made it, although all their values were justified. */
  private void badMove(Frame call, Failure.Move move) {
    Frame frame = call;
    for (int node : move.path(game)) {
      frame = lastSearchOf(node, frame).orElse(frame);
      Action.Write hit = frame.hit();
      if (hit != null && new Reading(game, frame).settledByTable()) {
        entry = hit;
        reuser = frame;
        facts.add(new Fact.Origin(hit));
        facts.add(new Fact.MoveFromHit(frame, hit));
        return;
      }
    }
    Optional<Claim> claim = Claim.of(game, move);
    if (claim.isPresent()) {
      boundTakenAsValue(frame, child -> child.node == claim.get().node());
    }
  }

  private static Optional<Frame> lastSearchOf(int node, Frame within) {
    return within.children().stream()
        .filter(child -> child.node == node)
        .reduce((earlier, later) -> later);
  }

  private boolean isWarm(int step) {
    boolean warm = false;
    for (Step earlier : finding.source().steps().subList(0, step)) {
      warm = earlier instanceof Step.Call || (warm && !(earlier instanceof Step.Clear));
    }
    return warm;
  }

  private void badStore(Action.Write write, Frame by) {
    Entry stored = write.entry();
    Fact.StoreFault fault = storeFault(write, by);
    culprit = by;
    facts.add(new Fact.FirstBadStore(write, by, fault));
    if (fault == Fact.StoreFault.VALUE) {
      badValue(by);
    }
    justified(Claim.of(write.node(), stored));
    Optional<Frame> taker =
        finding.trace().calls().stream()
            .filter(call -> call.step <= finding.step())
            .flatMap(call -> call.subtree().stream())
            .filter(frame -> write.equals(frame.hit()) && usesItsEntry(frame))
            .findFirst();
    taker.ifPresent(frame -> facts.add(new Fact.Reused(frame)));
    if (entry == null) {
      entry = write;
      reuser = taker.orElse(null);
    }
  }

  private Fact.StoreFault storeFault(Action.Write write, Frame by) {
    Entry stored = write.entry();
    Flag supported = Oracle.claim(stored.value(), by.alpha, by.beta);
    if (by.interrupted()) {
      return Fact.StoreFault.AFTER_STOP;
    } else if (write.node() != by.node) {
      return Fact.StoreFault.VALUE;
    } else if (stored.depth() > Math.max(by.depth, 0)) {
      return Fact.StoreFault.DEEPER_THAN_SEARCHED;
    } else if (by.answered() && stored.value() != by.value() && stored.flag() == by.claim()) {
      return areMatesOfOneSide(stored.value(), by.value())
          ? Fact.StoreFault.MATE_DISTANCE
          : Fact.StoreFault.VALUE_CHANGED;
    }
    return supported != Flag.EXACT && supported != stored.flag()
        ? Fact.StoreFault.FLAG_CLAIMS_TOO_MUCH
        : Fact.StoreFault.VALUE;
  }

  private boolean areMatesOfOneSide(int first, int second) {
    return Mates.isMateValue(game, first)
        && Mates.isMateValue(game, second)
        && (first > 0) == (second > 0);
  }

  /** Explains a value that is wrong although everything before it was justified. */
  private void badValue(Frame frame) {
    Action.Write hit = frame.hit();
    Reading reading = new Reading(game, frame);
    if (hit != null && usesItsEntry(frame)) {
      entry = hit;
      reuser = frame;
      facts.add(new Fact.Origin(hit));
      if (reading.narrowed()) {
        facts.add(new Fact.Narrowed(frame, reading.alpha(), reading.beta()));
        facts.addAll(NarrowingEffects.of(game, frame));
      } else {
        facts.add(new Fact.Misread(frame, hit, readFault(frame, hit)));
      }
    } else if (frame.children().stream().anyMatch(child -> child.node == frame.node)) {
      passes(frame);
    } else if (frame.claim() != Flag.UPPER) {
      boundTakenAsValue(frame, child -> Ply.up(game, child.value()) == frame.value());
    }
  }

  private boolean usesItsEntry(Frame frame) {
    Reading reading = new Reading(game, frame);
    return reading.narrowed() || reading.settledByTable();
  }

  private Fact.ReadFault readFault(Frame frame, Action.Write hit) {
    if (hit.node() != frame.node) {
      return Fact.ReadFault.OTHER_NODE;
    } else if (hit.entry().depth() < frame.depth) {
      return Fact.ReadFault.TOO_SHALLOW;
    } else if (hit.entry().value() != frame.value()
        && areMatesOfOneSide(hit.entry().value(), frame.value())) {
      return Fact.ReadFault.MATE_DISTANCE;
    } else if (!Reading.settles(hit.entry(), frame.alpha, frame.beta)) {
      return Fact.ReadFault.NOT_DECISIVE;
    }
    return hit.entry().value() == frame.value()
        ? Fact.ReadFault.DEEPER_THAN_REFERENCE
        : Fact.ReadFault.VALUE_CHANGED;
  }

  private void passes(Frame driver) {
    Frame atLeast = null;
    Frame atMost = null;
    for (Frame pass : driver.children()) {
      atLeast = pass.node == driver.node && pass.claim() == Flag.LOWER ? pass : atLeast;
      atMost = pass.node == driver.node && pass.claim() == Flag.UPPER ? pass : atMost;
    }
    if (atLeast != null && atMost != null) {
      facts.add(new Fact.BoundsMet(atLeast, atMost));
    }
    for (Frame frame : driver.subtree()) {
      Action.Write hit = frame.hit();
      if (hit != null
          && usesItsEntry(frame)
          && (hit.by() == null || hit.entry().depth() > frame.depth)) {
        entry = hit;
        reuser = frame;
        facts.add(new Fact.Origin(hit));
        facts.add(new Fact.Reused(frame));
        return;
      }
    }
  }

  private void boundTakenAsValue(Frame frame, Predicate<Frame> decisive) {
    frame.children().stream()
        .filter(decisive)
        .reduce((earlier, later) -> later)
        .filter(child -> child.claim() != Flag.EXACT)
        .ifPresent(child -> facts.add(new Fact.BoundTakenAsValue(child)));
  }

  private void justified(Claim claim) {
    // The first fault is often the failure itself, and listing W is dear in a large game.
    if (!answered.add(claim)) {
      return;
    }
    Expansions expansions = oracle.expansions();
    IntUnaryOperator toClaimant = value -> claim.viaMove() ? Ply.up(game, value) : value;
    if (finding.promise() == Promise.MATES) {
      facts.add(new Fact.Outcome(claim, toClaimant.applyAsInt(expansions.outcome(claim.node()))));
      return;
    }
    List<Integer> values =
        Arrays.stream(expansions.values(claim.node(), claim.depth()))
            .map(toClaimant)
            .sorted()
            .boxed()
            .toList();
    Verdict verdict = oracle.ofEntry(claim.node(), claim.value(), claim.depth(), claim.flag());
    facts.add(
        new Fact.Justified(
            claim,
            toClaimant.applyAsInt(expansions.reference(claim.node(), claim.depth())),
            values,
            verdict));
  }
}
