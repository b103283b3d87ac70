package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names what is behind a finding, so that the findings of one bug share a name. Users accept causes
 * by these names, so a name is never changed.
 */
public final class Cause {

  private Cause() {}

  /** Returns the name without the search's, which comes before it. */
  public static String of(Finding finding, Explanation explanation) {
    Failure failure = requireNonNull(finding.failure());
    if (finding.flaky()) {
      return "flaky-" + Text.label(failure.signature().kind());
    } else if (failure instanceof Failure.NoAnswer silent) {
      return ofSilence(silent.missing());
    }
    List<Fact> facts = explanation.facts();
    if (!finding.diagnosis().mistakes().isEmpty()) {
      return Text.label(Collections.min(finding.diagnosis().mistakes()));
    }
    boolean bracketed = failure.signature().verdict() == Verdict.BRACKETED;
    // What a search reports of its hits is too little to tell one misreading from another.
    Optional<String> traced =
        finding.ownsTable() && explanation.blamedStore().isEmpty()
            ? Optional.empty()
            : fromTrace(facts);
    if (traced.isEmpty() && explanation.blamedStore().isPresent()) {
      return "stored-value";
    }
    return traced
        .map(name -> name.equals("narrowed-window") && !bracketed ? "narrowed-too-far" : name)
        .orElseGet(() -> fromExperiments(finding.diagnosis(), failure));
  }

  static Optional<String> fromTrace(List<Fact> facts) {
    return facts.stream().flatMap(fact -> Stream.ofNullable(name(fact))).findFirst();
  }

  private static @Nullable String name(Fact fact) {
    if (fact instanceof Fact.FirstBadStore store) {
      return switch (store.fault()) {
        case AFTER_STOP -> "stored-after-stop";
        case DEEPER_THAN_SEARCHED -> "stored-too-deep";
        case MATE_DISTANCE -> "mate-distance";
        case VALUE_CHANGED -> "value-changed";
        case FLAG_CLAIMS_TOO_MUCH, HOLDS_AS_OTHER_BOUND ->
            Text.label(store.right().flag())
                + "-stored-as-"
                + Text.label(store.write().entry().flag());
        case FOLLOWS_FROM_HIT, VALUE -> null;
      };
    } else if (fact instanceof Fact.Misread misread) {
      return switch (misread.fault()) {
        case OTHER_NODE -> "other-nodes-entry";
        case TOO_SHALLOW -> "hit-too-shallow";
        case NOT_DECISIVE -> "hit-ignores-flag";
        case DEEPER_THAN_REFERENCE -> "hit-deeper-than-reference";
        case MATE_DISTANCE -> "mate-distance";
        case VALUE_CHANGED -> "value-changed";
      };
    } else if (fact instanceof Fact.MoveFromHit hit) {
      Frame by = hit.write().by();
      return by != null && by.interrupted()
          ? "stored-after-stop"
          : hit.frame().parent == null ? "move-of-root-hit" : "line-after-hit";
    } else if (fact instanceof Fact.Narrowed) {
      return "narrowed-window";
    } else if (fact instanceof Fact.BoundsMet) {
      return "passes-disagree";
    }
    return fact instanceof Fact.BoundTakenAsValue ? "bound-taken-for-value" : null;
  }

  private static String fromExperiments(Diagnosis diagnosis, Failure failure) {
    if (failure instanceof Failure.Move move && move.moves().size() > 1) {
      return "wrong-line";
    } else if (failure instanceof Failure.Move move && move.flaw() != Failure.Flaw.UNJUSTIFIED) {
      return move.flaw() == Failure.Flaw.MISSING ? "missing-move" : "illegal-move";
    }
    Optional<Diagnosis.Need> need = diagnosis.needs().stream().min(Comparator.naturalOrder());
    return switch (diagnosis.table()) {
      case UNKNOWN -> "unexplained-" + Text.label(failure.signature().kind());
      case NOT_THE_CAUSE, UNLIKELY ->
          failure instanceof Failure.Move ? "move-without-table" : "value-without-table";
      case RE_SEARCH ->
          failure instanceof Failure.Move
              ? "move-without-transposition"
              : "value-without-transposition";
      case NEEDED -> {
        // A gap between witnesses takes a horizon, whatever the bug is.
        boolean isIncidental = need.isEmpty() || need.get().compareTo(Diagnosis.Need.HORIZON) >= 0;
        if (isIncidental && failure.signature().verdict() == Verdict.BRACKETED) {
          yield "instability";
        }
        if (need.equals(Optional.of(Diagnosis.Need.MATE))
            && diagnosis.needs().contains(Diagnosis.Need.TWO_PLIES)) {
          yield "mate-distance";
        }
        yield need.filter(found -> found != Diagnosis.Need.TWO_PLIES)
            .map(found -> "needs-" + Text.label(found))
            .orElse("needs-hit");
      }
    };
  }

  public static String ofSilence(MissingAnswer missing) {
    String particular = missing.particular();
    return switch (missing.reason()) {
      case TIMED_OUT -> "timeout";
      case HELD_OUTPUT_BACK -> "output-not-flushed";
      case SENT_BAD_LINE -> "bad-line";
      case EXITED -> "exit-" + particular;
      case THREW ->
          particular.matches("\\w+(Exception|Error)")
              ? particular.toLowerCase(Locale.ROOT).replace('_', '-')
              : "crash";
      case CLOSED_OUTPUT -> "crash";
    };
  }
}
