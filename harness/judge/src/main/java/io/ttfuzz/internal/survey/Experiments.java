package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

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

  /** The bug that a failure depends on, and whether it passes without its clocks. */
  public record Dependency(Optional<Proof> proof, boolean needsInterruption) {}

  private final Trial trial;
  private final Survey survey;

  public Experiments(Examiner examiner) {
    trial = new Trial(examiner);
    survey = new Survey(trial);
  }

  public void stopWhen(BooleanSupplier cancelled) {
    trial.stopWhen(cancelled);
  }

  public Survey survey() {
    return survey;
  }

  public static boolean suit(Finding finding) {
    return !finding.flaky()
        && finding.game().size() <= MOST_NODES
        && finding.source().steps().size() <= MOST_STEPS;
  }

  /** Returns a mistake that shows on any small tree, if the failing case can have met it. */
  public Optional<Mistake> mistake(Finding finding, Failure failure) {
    if (failure instanceof Failure.NoAnswer silent) {
      return Optional.of(Mistake.DEPTH_IN_SCORE)
          .filter(
              any ->
                  silent.missing().fraction().isPresent()
                      && survey.symptoms().countsDepthLeft.answer());
    } else if (survey.symptoms().countsDepthLeft.answer() && needsLeaves(finding)) {
      return Optional.of(Mistake.DEPTH_IN_SCORE);
    }

    boolean callsBlack =
        finding.recording().calls().stream().anyMatch(call -> finding.game().colour(call.node) < 0);
    return survey.symptoms().mistakes.answer().stream()
        .filter(mistake -> callsBlack || mistake == Mistake.MIN_VALUE_WINDOW)
        .findFirst();
  }

  /** Tells whether a case passes once no search can reach the end of its game. */
  private boolean needsLeaves(Finding finding) {
    Variants holding = new Variants(true);
    Case withoutMates = holding.withoutMates(finding.source(), trial.reach(), false);
    try {
      return withoutMates == null || !trial.fails(holding.withLeavesHeld(withoutMates));
    } catch (Trial.InconclusiveException e) {
      return false;
    }
  }

  public Dependency dependency(Finding finding, Failure failure) {
    Dependence dependence = new Dependence(trial, survey, finding, failure);
    try {
      return new Dependency(dependence.find(), dependence.needsInterruption());
    } catch (Trial.InconclusiveException e) {
      return new Dependency(Optional.empty(), false);
    }
  }

  public Alone alone(Finding finding, Failure failure) {
    Case tree = tree(finding, failure);
    if (tree == null) {
      return Alone.UNKNOWN;
    }
    try {
      Run run = trial.run(tree);
      if (run.failure() == null) {
        return Alone.PASSES;
      }
      if (trial.has(Feature.TABLE)) {
        // Whether a search reports its hits at all shows on the chains.
        survey.symptoms().onLevelChains.answer();
      }
      return trial.isWithoutEntry(run.recording().calls().get(0))
              && !(run.failure() instanceof Failure.Stored)
          ? Alone.FAILS_WITHOUT_HIT
          : Alone.FAILS;
    } catch (Trial.InconclusiveException e) {
      return Alone.UNKNOWN;
    }
  }

  /** Returns the steps of the earlier calls without any one of which the case passes. */
  public List<Integer> earlierCalls(Finding finding, Failure failure) {
    List<Integer> needed = new ArrayList<>();
    try {
      for (int index = 0; index < failure.step(); index++) {
        List<Step> others =
            new ArrayList<>(finding.source().steps().subList(0, failure.step() + 1));
        if (others.remove(index) instanceof Step.Call
            && !trial.fails(new Case(finding.game(), others))) {
          needed.add(index);
        }
      }
      return needed;
    } catch (Trial.InconclusiveException e) {
      return needed;
    }
  }

  private static @Nullable Case tree(Finding finding, Failure failure) {
    return Variants.unfolded(
        Variants.withoutClocks(new Case(finding.game(), List.of(failure.call()))));
  }
}
