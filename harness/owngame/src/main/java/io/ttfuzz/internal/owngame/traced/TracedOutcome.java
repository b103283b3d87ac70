package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.CaseSize;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.referee.Flaw;
import io.ttfuzz.internal.owngame.report.CheckedSteps;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of a case whose calls the trace has judged. */
record TracedOutcome(Play play, CallRun calls, TraceVerdict trace) {
  /**
   * Returns the outcome of a case that had no trace, and so could not have shown a finding of one
   * again.
   */
  static Outcome<Failure> without(Outcome<PlayFailure> outcome, Play play) {
    return new Outcome<>(
        List.copyOf(outcome.failures()),
        outcome.calls(),
        outcome.counts(),
        outcome.notes(),
        earlier ->
            isOfTheTrace(earlier, play)
                ? Optional.of(TraceVerdict.NO_TRACE)
                : outcome.gaps().apply(earlier),
        outcome.drawing());
  }

  /** Adds what the other judges made of the case, or of its audited lines alone. */
  Outcome<Failure> beside(Outcome<PlayFailure> others) {
    int audited = others.calls().size() - play.audited().size();
    List<Outcome.Call> steps = new ArrayList<>();
    for (int index = 0; index < play.calls().size(); index++) {
      boolean isInRegion = audited > 0 && others.calls().get(index).unjudged() == null;
      steps.add(isInRegion && trace.doubt() == null ? others.calls().get(index) : step(index));
    }
    steps.addAll(others.calls().subList(audited, others.calls().size()));
    Tally tally = new Tally();
    System.arraycopy(
        others.counts().callVerdicts, 0, tally.callVerdicts, 0, tally.callVerdicts.length);
    System.arraycopy(
        others.counts().moveVerdicts, 0, tally.moveVerdicts, 0, tally.moveVerdicts.length);
    trace.countIn(tally);
    return new Outcome<>(
        TracedGame.failures(trace, calls.badAnswer(), others.failures()),
        steps,
        tally,
        List.of(),
        earlier -> gap(earlier, others, audited > 0),
        audited > 0
            ? others.drawing()
            : () ->
                new Outcome.Drawing(
                    play.toString(),
                    new CaseSize(play.steps(), play.steps(), 0, play.size()),
                    TraceReport.EMPTY));
  }

  private Optional<String> gap(
      Outcome.Earlier earlier, Outcome<PlayFailure> others, boolean hadRegions) {
    Optional<String> ofCalls =
        calls.steps().stream().flatMap(step -> Stream.ofNullable(step.unjudged())).findFirst();
    if (isOfTheTrace(earlier, play)) {
      return ofCalls.or(() -> trace.gap(earlier));
    } else if (earlier.kind() == FailureKind.CRASH
        || earlier.cause().endsWith(Text.label(Flaw.ILLEGAL_MOVE))) {
      return ofCalls;
    }
    return hadRegions || earlier.kind() == FailureKind.KEY
        ? others.gaps().apply(earlier)
        : Optional.of("its values were not judged");
  }

  private Outcome.Call step(int index) {
    CallRun.Step step = calls.steps().get(index);
    String unjudged =
        step.unjudged() == null
            ? trace.whyUnjudged().filter(any -> calls.badAnswer().isEmpty()).orElse(null)
            : step.unjudged();
    return CheckedSteps.traced(index + 1, step.call(), step.answer(), unjudged);
  }

  /** The audit of the key makes no calls. */
  private static boolean isOfTheTrace(Outcome.Earlier finding, Play play) {
    return finding.kind().needsATrace()
        || (finding.kind() == FailureKind.KEY && play.audited().isEmpty());
  }
}
