package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Experiments on one search and its failing cases. Each answer is empty, or false, unless it was
 * shown: a crash or a hang on the way shows nothing.
 */
public final class Experiments {
  /** A larger case must be shrunk first: experiments on it would be slow, and show little. */
  private static final int MOST_NODES = 100;

  private static final int MOST_STEPS = 32;

  /** What became of the failing call from an empty table, in a tree where no two paths meet. */
  public enum Alone {
    UNKNOWN,
    PASSES,
    FAILS,
    FAILS_WITHOUT_HIT
  }

  /** The bug that a failure depends on, and what it was seen to pass without. */
  public record Dependency(Optional<Proof> proof, Set<Need> needs) {}

  private final Trial trial;
  private final Survey survey;

  public Experiments(Examiner examiner) {
    trial = new Trial(examiner);
    survey = new Survey(trial);
  }

  public void spendFrom(Budget budget) {
    trial.spendFrom(budget);
  }

  public Survey survey() {
    return survey;
  }

  public static boolean suit(Evidence evidence) {
    return !evidence.flaky()
        && evidence.game().size() <= MOST_NODES
        && evidence.source().steps().size() <= MOST_STEPS;
  }

  /** Returns a mistake that shows on any small tree, if the failing case can have met it. */
  public Optional<Mistake> mistake(Evidence evidence, Violation violation) {
    if (violation instanceof Violation.NoAnswer silent) {
      return Optional.of(Mistake.DEPTH_IN_SCORE)
          .filter(
              any ->
                  silent.missing().fraction().isPresent() && survey.symptoms().countsDepthLeft());
    } else if (survey.symptoms().countsDepthLeft() && needsLeaves(evidence)) {
      return Optional.of(Mistake.DEPTH_IN_SCORE);
    }

    boolean callsBlack =
        evidence.recording().calls().stream()
            .anyMatch(call -> evidence.game().colour(call.node) < 0);
    return survey.symptoms().mistakes().stream()
        .filter(mistake -> callsBlack || mistake == Mistake.MIN_VALUE_WINDOW)
        .findFirst();
  }

  /** Tells whether a case passes once no search can reach the end of its game. */
  private boolean needsLeaves(Evidence evidence) {
    Variants holding = new Variants(true);
    Case withoutMates = holding.withoutMates(evidence.source(), trial.reach(), false);
    return Trial.orElse(
        false, () -> withoutMates == null || !trial.fails(holding.withLeavesHeld(withoutMates)));
  }

  public Dependency dependency(Evidence evidence, Violation violation) {
    Dependence dependence = new Dependence(trial, survey, evidence, violation);
    return Trial.orElse(
        new Dependency(Optional.empty(), Set.of()),
        () -> new Dependency(dependence.find(), dependence.needs()));
  }

  public Alone alone(Evidence evidence, Violation violation) {
    Case tree =
        Variants.unfolded(
            Variants.withoutClocks(new Case(evidence.game(), List.of(violation.call()))));
    return tree == null ? Alone.UNKNOWN : Trial.orElse(Alone.UNKNOWN, () -> alone(trial.run(tree)));
  }

  private Alone alone(Run run) {
    if (!run.fails()) {
      return Alone.PASSES;
    } else if (trial.has(Feature.TABLE)) {
      // Whether a search reports its hits at all shows on the chains.
      survey.symptoms().onLevelChains();
    }
    return trial.isWithoutEntry(run.recording().calls().get(0))
            && !(run.violation() instanceof Violation.Stored)
        ? Alone.FAILS_WITHOUT_HIT
        : Alone.FAILS;
  }

  /** Returns the steps of the earlier calls without any one of which the case passes. */
  public List<Integer> earlierCalls(Evidence evidence, Violation violation) {
    List<Integer> needed = new ArrayList<>();
    try {
      for (int index = 0; index < violation.step(); index++) {
        List<Step> others =
            new ArrayList<>(evidence.source().steps().subList(0, violation.step() + 1));
        if (others.remove(index) instanceof Step.Call
            && !trial.fails(new Case(evidence.game(), others))) {
          needed.add(index);
        }
      }
      return needed;
    } catch (Trial.InconclusiveException e) {
      return needed;
    }
  }
}
