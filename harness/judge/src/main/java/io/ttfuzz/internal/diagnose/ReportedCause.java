package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.finding.Trace;
import java.util.List;
import java.util.Optional;

/** Argues from the stores and hits that a search reports of its own table. */
final class ReportedCause {
  private final Argument argument;
  private final Trace trace;
  private final List<Fact> facts;

  ReportedCause(Argument argument) {
    this.argument = argument;
    trace = argument.finding.trace();
    facts = argument.facts;
  }

  void explain(Failure failure) {
    Action first = argument.blame.first(trace, failure.step());
    if (first instanceof Action.Write write) {
      badStore(write, requireNonNull(write.by()), failure.step());
      return;
    }
    facts.add(Fact.Caveat.STORES_WERE_RIGHT);
    Optional<Frame> call =
        first instanceof Frame frame ? Optional.of(frame) : trace.call(failure.step());
    if (call.isPresent() && call.get().step != failure.step()) {
      facts.add(new Fact.FirstBadResult(call.get()));
    }
    call.ifPresent(wrong -> hits(wrong, wrong.actions(), first == null));
  }

  private void badStore(Action.Write write, Frame call, int lastStep) {
    Fact.FirstBadStore store = argument.faults.ofReportedStore(write, call);
    facts.add(store);
    if (store.fault() == Fact.StoreFault.FOLLOWS_FROM_HIT) {
      hits(call, call.actions().subList(0, call.actions().indexOf(write)), false);
      argument.justified(Claim.of(write.node(), write.entry()));
      return;
    }
    argument.justified(Claim.of(write.node(), write.entry()));
    argument.entry = write;
    argument.reuser =
        trace.calls().stream()
            .filter(
                later ->
                    later.step <= lastStep
                        && later.lookups().stream().anyMatch(hit -> write.equals(hit.found())))
            .findFirst()
            .orElse(null);
    if (argument.reuser != null) {
      facts.add(new Fact.Reused(argument.reuser));
    }
  }

  /** Says what a call read. Where its only action is a hit at its root, that hit was its answer. */
  private void hits(Frame call, List<Action> actions, boolean valueWasRight) {
    List<Action.Lookup> hits =
        call.lookups().stream().filter(actions::contains).distinct().toList();
    if (hits.isEmpty()) {
      return;
    }
    Action.Write found = hits.get(hits.size() - 1).found();
    if (found != null
        && found.node() == call.node
        && call.actions().size() == 1
        && call.touched().cardinality() <= 1) {
      argument.turnTo(found, call);
      facts.add(
          valueWasRight
              ? new Fact.MoveFromHit(call, found)
              : new Fact.Misread(call, found, argument.faults.ofHit(call, found)));
      return;
    }
    facts.add(new Fact.Hits(call, hits));
    if (found != null && hits.size() == 1) {
      argument.entry = found;
      argument.reuser = call;
    }
  }
}
