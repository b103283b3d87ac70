package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Claim;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.finding.Outcome;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Experiments;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Proof;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Derives an {@link Explanation} from what the recording and the experiments show, and nothing
 * else.
 */
final class Explainer {
  private final Finding finding;
  private final @Nullable Experiments experiments;
  private Argument argument;
  private boolean needsInterruption;

  Explainer(Finding finding, @Nullable Experiments experiments) {
    this.finding = finding;
    this.experiments = Experiments.suit(finding) ? experiments : null;
    argument = new Argument(finding);
  }

  Explanation explain() {
    Failure failure = finding.failure();
    if (failure == null) {
      argument.facts.add(
          finding.outcome() instanceof Outcome.NotJudged unjudged
              ? new Fact.NotJudged(unjudged.reason())
              : Fact.Caveat.NOTHING_FAILS);
      return argument.conclude("", false);
    }
    findBug(failure);
    argument.facts.add(0, new Fact.Symptom(failure));
    if (finding.flaky()) {
      argument.facts.add(Fact.Caveat.FLAKY);
    }
    boolean isExamined = experiments != null && !(failure instanceof Failure.NoAnswer);
    String group =
        isExamined
            ? examine(failure, requireNonNull(experiments))
            : Cause.unexamined(finding, failure);
    Claim.of(finding.game(), failure).ifPresent(argument::justified);
    boolean keepsBracket =
        isExamined
            && mayBeInstability(failure)
            && requireNonNull(experiments).survey().keepsTheBracket();
    if (keepsBracket) {
      argument.bug = Objects.requireNonNullElse(argument.bug, Bug.Plain.INSTABILITY);
      argument.facts.add(Fact.Caveat.ONLY_BRACKETED);
    } else if (argument.bug == null && !finding.flaky() && !(failure instanceof Failure.NoAnswer)) {
      argument.facts.add(
          isExamined ? whyNoBugIsNamed(requireNonNull(experiments)) : Fact.Caveat.NOT_DIAGNOSED);
    }
    return argument.conclude(argument.bug == null ? group : argument.bug.cause(), keepsBracket);
  }

  /**
   * Returns the bug that the recording or the search's survey shows, which takes only a few runs.
   */
  @Nullable Bug findBug(Failure failure) {
    if (finding.flaky()) {
      return null;
    }
    Optional<Mistake> mistake =
        experiments == null ? Optional.empty() : experiments.mistake(finding, failure);
    if (mistake.isPresent()) {
      name(mistake.get());
    } else if (failure instanceof Failure.NoAnswer) {
      return null;
    } else if (!finding.recording().complete()) {
      argument.facts.add(Fact.Caveat.RECORDING_CUT_SHORT);
    } else if (finding.features().has(Feature.TABLE)) {
      fromReports(failure);
    } else {
      if (!finding.ownsTable()) {
        new RecordedCause(argument).explain(failure);
      }
      if (argument.bug == null) {
        proof(failure)
            .ifPresent(
                proof -> {
                  argument.bug = new Bug.InArea(proof.area(), proof.site());
                  argument.facts.add(new Fact.Proven(proof));
                });
      }
    }
    return argument.bug;
  }

  private void fromReports(Failure failure) {
    ReportedCause reports = new ReportedCause(argument, failure);
    argument.bug = reports.ofLastStore();
    Optional<Proof> proof = argument.bug == null ? proof(failure) : Optional.empty();
    proof.ifPresent(shown -> argument.bug = reports.within(shown));
    argument.bug = argument.bug == null ? reports.ofLastHit() : argument.bug;
    reports.tell(
        proof
            .filter(shown -> shown.site() == Proof.Site.STORE && shown.area() != Area.MATE_DISTANCE)
            .isPresent());
    proof.ifPresent(shown -> argument.facts.add(new Fact.Proven(shown)));
  }

  private Optional<Proof> proof(Failure failure) {
    if (experiments == null) {
      return Optional.empty();
    }
    Experiments.Dependency dependency = experiments.dependency(finding, failure);
    needsInterruption = dependency.needsInterruption();
    return dependency.proof();
  }

  /** Adds what the case needs of the table, and returns the name for it if no bug is named. */
  private String examine(Failure failure, Experiments made) {
    // Pruning at a node that happens to have an entry looks like a lookup that took it.
    boolean mayBePruning =
        !finding.ownsTable()
            && (argument.bug instanceof Bug.HitTooShallow
                || argument.bug instanceof Bug.HitIgnoresFlag);
    Experiments.Alone alone =
        argument.bug == null || mayBePruning
            ? made.alone(finding, failure)
            : Experiments.Alone.UNKNOWN;
    if (alone == Experiments.Alone.PASSES && isAnsweredAtTheRoot(failure)) {
      argument.bug = Bug.Plain.MOVE_OF_ROOT_HIT;
    }
    if (alone == Experiments.Alone.FAILS_WITHOUT_HIT) {
      argument = new Argument(finding);
      argument.facts.addAll(List.of(new Fact.Symptom(failure), new Fact.Alone(alone)));
      argument.bug =
          failure instanceof Failure.Move && made.survey().symptoms().grouping().onlyByMoves()
              ? Bug.Plain.MOVE_WITHOUT_TABLE
              : Bug.Plain.VALUE_WITHOUT_TABLE;
      return "";
    }
    if (!finding.features().showsStores() && !(argument.bug instanceof Bug.Mistaken)) {
      List<Fact> earlier =
          made.earlierCalls(finding, failure).stream()
              .flatMap(step -> finding.recording().call(step).stream())
              .<Fact>map(Fact.EarlierCall::new)
              .toList();
      argument.facts.addAll(1, earlier);
    }
    if (argument.bug != null) {
      return "";
    }
    if (alone != Experiments.Alone.UNKNOWN
        && argument.facts.stream().noneMatch(Fact.EarlierCall.class::isInstance)) {
      argument.facts.add(new Fact.Alone(alone));
    }
    return Cause.unexplained(failure, finding.promise(), needsInterruption, made.survey());
  }

  /** A right value for which no move was tried can only have come from the table. */
  private boolean isAnsweredAtTheRoot(Failure failure) {
    return failure instanceof Failure.Move move
        && move.flaw() == Failure.Flaw.MISSING
        && finding
            .recording()
            .call(move.step())
            .filter(call -> call.reportedVisits() == 1)
            .isPresent();
  }

  private Fact.Caveat whyNoBugIsNamed(Experiments made) {
    if (made.survey().provesTableBug()) {
      return Fact.Caveat.MAY_BE_OF_A_NAMED_BUG;
    }
    return finding.features().showsStores() ? Fact.Caveat.NO_BUG_NAMED : Fact.Caveat.HIDDEN_TABLE;
  }

  private boolean mayBeInstability(Failure failure) {
    boolean isNoBug =
        argument.bug == null
            || argument.bug == Bug.Plain.NARROWED_WINDOW
            || argument.bug == Bug.Plain.PASSES_DISAGREE;
    return isNoBug
        && failure.signature().verdict() == Verdict.BRACKETED
        && finding.promise() != Promise.REFERENCE
        && (argument.bug == null || finding.promise() == Promise.WITNESS);
  }

  private void name(Mistake mistake) {
    argument.bug = new Bug.Mistaken(mistake);
    argument.facts.add(new Fact.Predicts(mistake));
  }
}
