package io.ttfuzz.internal.trees;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.judge.MoveJudge;
import io.ttfuzz.internal.play.Traits;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Whether a search still takes and shows all that a finding is about. One that has dropped a word
 * such as {@code table} passes the finding's case without being any better.
 */
record TreeCoverage(Examiner examiner, Case given) {
  /**
   * So many generated cases tell a search that reports no stores or lines from one that had none to
   * report.
   */
  private static final int TRIAL_CASES = 50;

  Optional<String> gap(Outcome.Earlier finding) {
    if (!finding.isMinimal()) {
      return Optional.of("the search takes none of the case's calls")
          .filter(any -> examiner.fitting(given).compact() == null);
    }
    // A case that was never shrunk may have steps and windows that its search did not get then
    // either.
    return examiner.fitting(given).notes().stream()
        .findFirst()
        .map(note -> "the search now " + note)
        .or(() -> finding.isTight() ? stepLeftOut() : Optional.empty())
        .or(() -> notShown(finding));
  }

  private Optional<String> stepLeftOut() {
    Traits traits = examiner.player().traits();
    List<Step.Call> calls =
        given.steps().stream()
            .filter(Step.Call.class::isInstance)
            .map(Step.Call.class::cast)
            .toList();
    if (examiner.skipsStepsOf(given)) {
      return Optional.of("the search no longer takes the case's changes to the table");
    } else if (!traits.has(Feature.STOP) && calls.stream().anyMatch(call -> call.stop() > 0)) {
      return Optional.of("the search can no longer be interrupted");
    }
    return traits.has(Feature.FULL_WINDOW)
            && calls.stream().anyMatch(call -> call.alpha() > -INFINITY || call.beta() < INFINITY)
        ? Optional.of("the search no longer takes a window")
        : Optional.empty();
  }

  private Optional<String> notShown(Outcome.Earlier finding) {
    FailureKind kind = finding.kind();
    if (kind == FailureKind.ENTRY) {
      return ever(frame -> frame.actions().stream().anyMatch(Action.Write.class::isInstance))
          ? Optional.empty()
          : Optional.of("the search no longer reports what it stores");
    } else if (kind != FailureKind.MOVE) {
      return Optional.empty();
    } else if (finding.cause().matches(".*:.*line.*") && !ever(frame -> frame.line().size() > 1)) {
      return Optional.of("the search no longer gives a line");
    }
    List<Frame> calls = examiner.outcome(given).recording().calls();
    Frame last = calls.get(calls.size() - 1);
    boolean needsMove =
        MoveJudge.needsMove(
            given.game(),
            new Step.Call(last.node, last.alpha, last.beta, last.depth, 0),
            last.value());
    Predicate<Frame> hasMove = frame -> frame.move() >= 0 || !frame.line().isEmpty();
    return (needsMove ? hasMove.test(last) : ever(hasMove))
        ? Optional.empty()
        : Optional.of("the search no longer gives a move");
  }

  /** Tells whether the search shows something in this case, or else in a few others. */
  private boolean ever(Predicate<Frame> shows) {
    Family family =
        Family.DEFAULT.suiting(
            examiner.player().traits().features(),
            Math.min(Family.SMALL_EVALS, examiner.player().traits().generatedEvals()));
    return Stream.concat(
            Stream.of(given),
            LongStream.range(0, TRIAL_CASES).mapToObj(seed -> new Token(family, seed).toCase()))
        .map(source -> examiner.fitting(source).numbered())
        .flatMap(source -> examiner.evidence(source).recording().calls().stream())
        .flatMap(call -> call.subtree().stream())
        .anyMatch(shows);
  }
}
