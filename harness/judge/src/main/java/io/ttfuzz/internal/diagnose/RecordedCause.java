package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Argues from the full recording of a search on ttfuzz's table. It states only what the recording
 * shows.
 */
final class RecordedCause {

  private final Argument argument;
  private final Game game;
  private final Recording recording;
  private final List<Fact> facts;

  RecordedCause(Argument argument) {
    this.argument = argument;
    game = argument.game;
    recording = argument.evidence.recording();
    facts = argument.facts;
  }

  void explain(Violation violation) {
    Action first = argument.blame.first(recording, violation.step());
    if (first instanceof Action.Write write) {
      badStore(write, requireNonNull(write.by()), violation.step());
    } else if (first instanceof Frame frame) {
      argument.culprit = frame;
      if (frame.parent != null
          || frame.step != violation.step()
          || !(violation instanceof Violation.Value)) {
        facts.add(new Fact.FirstBadResult(frame));
      }
      badValue(frame);
      argument.justified(Claim.of(frame));
    } else if (violation instanceof Violation.Move move
        && move.flaw() != Violation.Flaw.OTHER_LINE) {
      recording.call(move.step()).ifPresent(call -> badMove(call, move));
    }
  }

  private void badStore(Action.Write write, Frame by, int lastStep) {
    argument.culprit = by;
    argument.bug = argument.faults.ofStore(write, by);
    facts.add(new Fact.FirstBadStore(write, by));
    if (argument.bug == null) {
      badValue(by);
    } else {
      argument.blamedStore = write;
      facts.add(new Fact.Found(by));
    }
    argument.justified(Claim.of(write.node(), write.entry()));
    Optional<Frame> taker =
        recording.calls().stream()
            .filter(call -> call.step <= lastStep)
            .flatMap(call -> call.subtree().stream())
            .filter(frame -> write.equals(frame.hit()) && usesItsEntry(frame))
            .findFirst();
    taker.ifPresent(frame -> facts.add(new Fact.Reused(frame)));
    if (argument.entry == null) {
      argument.entry = write;
      argument.reuser = taker.orElse(null);
    }
  }

  /** Explains a value that is wrong although everything before it was justified. */
  private void badValue(Frame frame) {
    Action.Write hit = frame.hit();
    Reading reading = new Reading(game, frame);
    if (hit != null && usesItsEntry(frame)) {
      argument.turnTo(hit, frame);
      if (reading.narrowed()) {
        facts.add(new Fact.Narrowed(frame, reading.alpha(), reading.beta()));
        facts.addAll(NarrowingEffects.of(game, frame));
        Bug unfit = TableFaults.ofUnfitEntry(frame, hit);
        argument.bug = unfit == null && isBracketed(frame) ? Bug.Plain.NARROWED_WINDOW : unfit;
      } else {
        facts.add(new Fact.Misread(frame));
        argument.bug = argument.faults.ofHit(frame, hit);
      }
    } else if (frame.children().stream().anyMatch(child -> child.node == frame.node)) {
      passes(frame);
    } else if (frame.claim() != Flag.UPPER
        && frame.children().stream()
            .noneMatch(
                child ->
                    child.claim() == Flag.EXACT && Ply.up(game, child.value()) == frame.value())) {
      boundTakenAsValue(frame, child -> Ply.up(game, child.value()) == frame.value());
    }
  }

  /** Follows a line through the searches that made it, although all their values were justified. */
  private void badMove(Frame call, Violation.Move move) {
    Frame frame = call;
    for (int node : move.path(game)) {
      frame = last(frame, child -> child.node == node).orElse(frame);
      Action.Write hit = frame.hit();
      if (hit != null && new Reading(game, frame).settledByTable()) {
        moveFromHit(frame, hit);
        return;
      }
    }
    Optional<Claim> claim = Claim.of(game, move);
    if (claim.isPresent()) {
      boundTakenAsValue(frame, child -> child.node == claim.get().node());
    }
  }

  /** A wrong depth or distance can leave an entry true by chance, and show only in its move. */
  private void moveFromHit(Frame frame, Action.Write hit) {
    Frame by = hit.by();
    Bug ofStore = by == null ? null : argument.faults.ofStore(hit, by);
    argument.turnTo(hit, frame);
    facts.add(new Fact.MoveFromHit(frame, hit));
    Bug unfit = TableFaults.ofUnfitEntry(frame, hit);
    if (unfit != null
        || (ofStore != null
            && !ofStore.family().equals(Text.label(Area.WRONG_BOUND))
            && !(ofStore instanceof Bug.ValueChanged))) {
      argument.bug = unfit != null ? unfit : ofStore;
    } else if (ofStore == null) {
      argument.bug = frame.parent == null ? Bug.Plain.MOVE_OF_ROOT_HIT : Bug.Plain.LINE_AFTER_HIT;
    }
  }

  private boolean usesItsEntry(Frame frame) {
    Reading reading = new Reading(game, frame);
    return reading.narrowed() || reading.settledByTable();
  }

  private void passes(Frame driver) {
    Optional<Frame> atLeast =
        last(driver, pass -> pass.node == driver.node && pass.claim() == Flag.LOWER);
    Optional<Frame> atMost =
        last(driver, pass -> pass.node == driver.node && pass.claim() == Flag.UPPER);
    if (atLeast.isPresent() && atMost.isPresent()) {
      facts.add(new Fact.BoundsMet(atLeast.get(), atMost.get()));
      argument.bug = isBracketed(driver) ? Bug.Plain.PASSES_DISAGREE : null;
    }
    for (Frame frame : driver.subtree()) {
      Action.Write hit = frame.hit();
      if (hit != null
          && usesItsEntry(frame)
          && (hit.by() == null || hit.entry().depth() > frame.depth)) {
        argument.turnTo(hit, frame);
        facts.add(new Fact.Reused(frame));
        return;
      }
    }
  }

  private void boundTakenAsValue(Frame frame, Predicate<Frame> decisive) {
    last(frame, decisive)
        .filter(child -> child.claim() != Flag.EXACT)
        .ifPresent(
            child -> {
              facts.add(new Fact.BoundTakenAsValue(child));
              argument.bug = Bug.Plain.BOUND_TAKEN_FOR_VALUE;
            });
  }

  private boolean isBracketed(Frame frame) {
    return argument.oracle.ofEntry(frame.node, frame.value(), frame.depth, frame.claim())
        != Verdict.UNSOUND;
  }

  private static Optional<Frame> last(Frame within, Predicate<Frame> wanted) {
    return within.children().stream().filter(wanted).reduce((earlier, later) -> later);
  }
}
