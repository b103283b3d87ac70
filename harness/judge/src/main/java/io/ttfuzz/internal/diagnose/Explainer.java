package io.ttfuzz.internal.diagnose;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.survey.Area;
import io.ttfuzz.internal.survey.Experiments;
import io.ttfuzz.internal.survey.Mistake;
import io.ttfuzz.internal.survey.Need;
import io.ttfuzz.internal.survey.Proof;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Derives an {@link Explanation} from what the recording and the experiments show, and nothing
 * else.
 */
final class Explainer {
  private final Evidence evidence;
  private final @Nullable Experiments experiments;
  private Argument argument;
  private Set<Need> needs = Set.of();

  Explainer(Evidence evidence, @Nullable Experiments experiments) {
    this.evidence = evidence;
    this.experiments = Experiments.suit(evidence) ? experiments : null;
    argument = new Argument(evidence);
  }

  Explanation explain() {
    Violation violation = evidence.violation();
    if (violation == null) {

      return argument.conclude("");
    }
    findBug(violation);
    argument.facts.add(0, new Fact.Symptom(violation));

    boolean isExamined = experiments != null && !(violation instanceof Violation.NoAnswer);
    String group =
        isExamined
            ? examine(violation, requireNonNull(experiments))
            : Cause.unexamined(evidence, violation);
    Claim.of(evidence.game(), violation).ifPresent(argument::justified);
    boolean keepsBracket =
        isExamined
            && mayBeInstability(violation)
            && requireNonNull(experiments).survey().keepsTheBracket(needs.contains(Need.MATE));
    if (keepsBracket) {
      argument.bug = Objects.requireNonNullElse(argument.bug, Bug.Plain.INSTABILITY);
      argument.facts.add(Fact.Caveat.ONLY_BRACKETED);
    } else if (argument.bug == null
        && !evidence.flaky()
        && !(violation instanceof Violation.NoAnswer)) {
      argument.facts.add(
          isExamined ? whyNoBugIsNamed(requireNonNull(experiments)) : Fact.Caveat.NOT_DIAGNOSED);
    }
    return argument.conclude(argument.bug == null ? group : argument.bug.cause());
  }

  /**
   * Returns the bug that the recording or the search's survey shows, which takes only a few runs.
   */
  @Nullable Bug findBug(Violation violation) {
    if (evidence.flaky()) {
      return null;
    }
    Optional<Mistake> mistake =
        experiments == null ? Optional.empty() : experiments.mistake(evidence, violation);
    if (mistake.isPresent()) {
      name(mistake.get());
    } else if (violation instanceof Violation.NoAnswer) {
      return null;
    } else if (!evidence.recording().complete()) {
      argument.facts.add(Fact.Caveat.RECORDING_CUT_SHORT);
    } else if (evidence.features().has(Feature.TABLE)) {
      fromReports(violation);
    } else {
      if (!evidence.ownsTable()) {
        new RecordedCause(argument).explain(violation);
      }
      if (argument.bug == null) {
        proof(violation)
            .ifPresent(
                proof -> {
                  argument.bug = new Bug.InArea(proof.area(), proof.site());
                  argument.facts.add(new Fact.Proven(proof));
                });
      }
    }
    return argument.bug;
  }

  private void fromReports(Violation violation) {
    ReportedCause reports = new ReportedCause(argument, violation);
    argument.bug = reports.ofLastStore();
    Optional<Proof> proof = argument.bug == null ? proof(violation) : Optional.empty();
    proof.ifPresent(shown -> argument.bug = reports.within(shown));
    argument.bug = argument.bug == null ? reports.ofLastHit() : argument.bug;
    reports.tell(
        proof
            .filter(shown -> shown.site() == Proof.Site.STORE && shown.area() != Area.MATE_DISTANCE)
            .isPresent());
    proof.ifPresent(shown -> argument.facts.add(new Fact.Proven(shown)));
  }

  private Optional<Proof> proof(Violation violation) {
    if (experiments == null) {
      return Optional.empty();
    }
    Experiments.Dependency dependency = experiments.dependency(evidence, violation);
    needs = dependency.needs();
    return dependency.proof();
  }

  /** Adds what the case needs of the table, and returns the name for it if no bug is named. */
  private String examine(Violation violation, Experiments made) {
    // Pruning at a node that happens to have an entry looks like a lookup that took it.
    boolean mayBePruning =
        !evidence.ownsTable()
            && (argument.bug instanceof Bug.HitTooShallow
                || argument.bug instanceof Bug.HitIgnoresFlag);
    Experiments.Alone alone =
        argument.bug == null || mayBePruning
            ? made.alone(evidence, violation)
            : Experiments.Alone.UNKNOWN;
    if (alone == Experiments.Alone.PASSES && isAnsweredAtTheRoot(violation)) {
      argument.bug = Bug.Plain.MOVE_OF_ROOT_HIT;
    }
    if (alone == Experiments.Alone.FAILS_WITHOUT_HIT) {
      argument = new Argument(evidence);
      argument.facts.addAll(List.of(new Fact.Symptom(violation), new Fact.Alone(alone)));
      argument.bug =
          violation instanceof Violation.Move && made.survey().symptoms().grouping().onlyByMoves()
              ? Bug.Plain.MOVE_WITHOUT_TABLE
              : Bug.Plain.VALUE_WITHOUT_TABLE;
      return "";
    }
    if (!evidence.features().showsStores() && !(argument.bug instanceof Bug.Mistaken)) {
      List<Fact> earlier =
          made.earlierCalls(evidence, violation).stream()
              .flatMap(step -> evidence.recording().call(step).stream())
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
    return Cause.unexplained(
        violation, evidence.promise(), needs.contains(Need.INTERRUPTION), made.survey());
  }

  /** A right value for which no move was tried can only have come from the table. */
  private boolean isAnsweredAtTheRoot(Violation violation) {
    return violation instanceof Violation.Move move
        && move.flaw() == Violation.Flaw.MISSING
        && evidence
            .recording()
            .call(move.step())
            .filter(call -> call.reportedVisits() == 1)
            .isPresent();
  }

  private Fact.Caveat whyNoBugIsNamed(Experiments made) {
    if (made.survey().provesTableBug()) {
      return Fact.Caveat.MAY_BE_OF_A_NAMED_BUG;
    }
    return evidence.features().showsStores() ? Fact.Caveat.NO_BUG_NAMED : Fact.Caveat.HIDDEN_TABLE;
  }

  private boolean mayBeInstability(Violation violation) {
    boolean isNoBug =
        argument.bug == null
            || argument.bug == Bug.Plain.NARROWED_WINDOW
            || argument.bug == Bug.Plain.PASSES_DISAGREE;
    return isNoBug
        && violation.signature().verdict() == Verdict.BRACKETED
        && evidence.promise() != Promise.REFERENCE
        && (argument.bug == null || evidence.promise() == Promise.WITNESS);
  }

  private void name(Mistake mistake) {
    argument.bug = new Bug.Mistaken(mistake);
    argument.facts.add(new Fact.Predicts(mistake));
  }
}
