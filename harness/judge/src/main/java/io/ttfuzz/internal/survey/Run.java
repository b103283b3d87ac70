package io.ttfuzz.internal.survey;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Blame;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Recording;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a search did with one variant of a case. */
record Run(Case source, @Nullable Violation violation, Recording recording, Oracle oracle) {
  boolean fails() {
    return violation != null;
  }

  boolean failsUnsoundly() {
    return violation != null && violation.signature().verdict() == Verdict.UNSOUND;
  }

  /** Returns the calls whose values are worse than a verdict, whatever the search has promised. */
  List<Frame> worseThan(Verdict tolerated) {
    return recording.calls().stream()
        .filter(
            call ->
                call.answered()
                    && !call.interrupted()
                    && verdict(call, call.depth).worseThan(tolerated))
        .toList();
  }

  /** Returns the calls that not even a search that narrows its windows could have answered so. */
  List<Frame> unsound() {
    return worseThan(Verdict.BRACKETED);
  }

  /** Tells whether a result is unsound, or an entry where those are seen. */
  boolean hasUnsoundClaim() {
    return !unsound().isEmpty()
        || (violation instanceof Violation.Stored stored && stored.verdict() == Verdict.UNSOUND);
  }

  /** The same, but for an entry that only claims too much depth. */
  boolean hasClaimUnsoundAtAnyDepth() {
    return !unsound().isEmpty()
        || (violation instanceof Violation.Stored stored
            && oracle.ofEntry(stored.node(), stored.entry().value(), 0, stored.entry().flag())
                == Verdict.UNSOUND);
  }

  /** Tells whether a result, or an entry where those are seen, is a mate without a witness. */
  boolean hasWrongMate() {
    return worseThan(Verdict.WITNESSED).stream()
            .anyMatch(call -> Mates.isMateValue(source.game(), call.value()))
        || (violation instanceof Violation.Stored stored
            && stored.verdict().worseThan(Verdict.WITNESSED)
            && Mates.isMateValue(source.game(), stored.entry().value()));
  }

  boolean hasUnsoundMove() {
    return violation instanceof Violation.Move move && move.verdict() == Verdict.UNSOUND;
  }

  /** Tells whether a call's value is that of some shallower search. */
  boolean holdsAtLessDepth(Frame call) {
    return verdict(call, 0) != Verdict.UNSOUND;
  }

  /** Tells whether the first thing to go wrong is a store, with no hit before it in its call. */
  boolean startsWithBadStore() {
    return new Blame(oracle, Promise.WITNESS).first(recording, Integer.MAX_VALUE)
            instanceof Action.Write write
        && requireNonNull(write.by()).hitsBefore(write).isEmpty();
  }

  private Verdict verdict(Frame call, int depth) {
    return oracle.ofEntry(call.node, call.value(), depth, call.claim());
  }
}
