package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Action;
import io.ttfuzz.internal.finding.Blame;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Experiments on failing cases, to say where to look when a trace cannot. */
public final class Diagnostician {
  /** A larger case must be shrunk first: experiments on it would be slow, and show little. */
  private static final int MOST_NODES = 100;

  private static final int MOST_STEPS = 32;

  private final Trial trial;
  private @Nullable Set<Diagnosis.Mistake> mistakesOnAnyTree;

  public Diagnostician(Examiner examiner) {
    trial = new Trial(examiner);
  }

  /** Returns the finding with its diagnosis, if there can be one. */
  public Finding diagnose(Finding finding) {
    Failure failure = finding.failure();
    if (failure == null
        || failure instanceof Failure.NoAnswer
        || finding.flaky()
        || finding.game().size() > MOST_NODES
        || finding.source().steps().size() > MOST_STEPS) {
      return finding;
    }
    try {
      Action first =
          new Blame(Oracle.of(finding.game()), finding.promise())
              .first(finding.trace(), failure.step());
      Action.Write badStore = first instanceof Action.Write write ? write : null;

      return finding.with(
          new Diagnosis(
              mistakes(finding.game(), failure.call()),
              tableRole(finding, failure, badStore),
              earlierCalls(finding.source(), failure.step()),
              new Needs(trial, finding.source()).find(),
              badStore != null && storesAlone(finding, badStore)));
    } catch (Trial.InconclusiveException e) {
      return finding;
    }
  }

  private Set<Diagnosis.Mistake> mistakes(Game game, Step.Call call)
      throws Trial.InconclusiveException {
    Mistakes mistakes = new Mistakes(trial);
    if (mistakesOnAnyTree == null) {
      try {
        mistakesOnAnyTree = mistakes.onAnyTree();
      } catch (Trial.InconclusiveException crashesOnThose) {
        mistakesOnAnyTree = Set.of();
      }
    }
    Set<Diagnosis.Mistake> found = new TreeSet<>(mistakesOnAnyTree);
    Case tree = Variants.unfolded(game, call);
    if (tree != null && mistakes.countsDepthLeft(tree)) {
      found.add(Diagnosis.Mistake.DEPTH_IN_SCORE);
    }
    return found;
  }

  private Diagnosis.TableRole tableRole(
      Finding finding, Failure failure, Action.@Nullable Write badStore)
      throws Trial.InconclusiveException {
    WithoutTable experiment = new WithoutTable(trial, finding.promise());
    return failure instanceof Failure.Stored && badStore != null
        ? experiment.ofEntry(finding.game(), badStore.node(), badStore.entry())
        : experiment.ofCall(finding.game(), failure.call());
  }

  private List<Integer> earlierCalls(Case source, int failingStep)
      throws Trial.InconclusiveException {
    List<Integer> needed = new ArrayList<>();
    for (int index = 0; index < failingStep; index++) {
      List<Step> others = new ArrayList<>(source.steps().subList(0, failingStep + 1));
      if (others.remove(index) instanceof Step.Call
          && trial.run(new Case(source.game(), others)).failure() == null) {
        needed.add(index);
      }
    }
    return needed;
  }

  private boolean storesAlone(Finding finding, Action.Write badStore)
      throws Trial.InconclusiveException {
    Step.Call call = (Step.Call) finding.source().steps().get(badStore.step());
    Case tree = Variants.unfolded(finding.game(), call);
    return tree != null
        && new Blame(Oracle.of(tree.game()), finding.promise()).first(trial.run(tree).trace(), 0)
            instanceof Action.Write;
  }
}
