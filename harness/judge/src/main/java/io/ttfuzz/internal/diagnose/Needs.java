package io.ttfuzz.internal.diagnose;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Diagnosis;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.shrink.Variants;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a failure needs, by taking one feature after another out of its case. One that is not
 * needed stays out, so that it cannot cloud the later experiments.
 */
final class Needs {
  private static final int NUMBERINGS = 8;

  /** One numbering may chance to push the bad entry out of a small table. */
  private static final int PASSES_BY_CHANCE = 1;

  private final Trial trial;

  private final Set<Diagnosis.Need> needs = EnumSet.noneOf(Diagnosis.Need.class);
  private Case source;

  Needs(Trial trial, Case source) {
    this.trial = trial;
    this.source = source;
  }

  Set<Diagnosis.Need> find() throws Trial.InconclusiveException {
    remove(
        Diagnosis.Need.INTERRUPTION,
        calls(call -> new Step.Call(call.node(), call.alpha(), call.beta(), call.depth(), 0)));
    remove(
        Diagnosis.Need.CROWDED_TABLE,
        Variants.withSteps(source, step -> step instanceof Step.Resize ? new Step.Clear() : step));
    if (!needs.contains(Diagnosis.Need.CROWDED_TABLE) && passingNumberings() > PASSES_BY_CHANCE) {
      needs.add(Diagnosis.Need.NUMBERING);
    }
    if (needs.contains(Diagnosis.Need.CROWDED_TABLE) || needs.contains(Diagnosis.Need.NUMBERING)) {
      // The other variants change the numbers too, so they would pass for that reason alone.
      return needs;
    }
    if (FlatGame.frozenCopy(source.game()).captureCount() > 0) {
      remove(
          Diagnosis.Need.CAPTURE,
          IntStream.range(0, 3)
              .mapToObj(deeper -> Variants.withoutCaptures(source, deeper))
              .toArray(Case[]::new));
    }
    if (FlatGame.frozenCopy(source.game()).mateCount() > 0
        || source.steps().stream().anyMatch(step -> Steps.hasMateValue(source.game(), step))) {
      int largestEval = Math.min(trial.traits().scale().largestEval(), Scale.USUAL_EVALS);
      remove(
          Diagnosis.Need.MATE,
          Stream.of(false, true)
              .flatMap(
                  late ->
                      Stream.ofNullable(trial.variants().withoutMates(source, largestEval, late)))
              .toArray(Case[]::new));
    }
    if (needs.isEmpty() && FlatGame.frozenCopy(source.game()).mateCount() == 0) {
      test(Diagnosis.Need.HORIZON, trial.variants().withPerfectEvals(source));
    }
    if (!trial.traits().has(Feature.NULL_WINDOW)) {
      test(
          Diagnosis.Need.NARROW_WINDOW,
          calls(
              call -> new Step.Call(call.node(), -INFINITY, INFINITY, call.depth(), call.stop())));
    }
    test(Diagnosis.Need.TWO_PLIES, Variants.splitByPly(source));
    return needs;
  }

  private int passingNumberings() throws Trial.InconclusiveException {
    int passes = 0;
    for (int seed = 0; seed < NUMBERINGS; seed++) {
      passes += fails(Variants.renumbered(source, seed)) ? 0 : 1;
    }
    return passes;
  }

  /**
   * Goes on with the first variant that still fails. If there are some and all pass, it is a need.
   */
  private void remove(Diagnosis.Need need, Case... variants) throws Trial.InconclusiveException {
    for (Case variant : variants) {
      if (fails(variant)) {
        source = variant;
        return;
      }
    }
    if (variants.length > 0) {
      needs.add(need);
    }
  }

  private void test(Diagnosis.Need need, @Nullable Case variant)
      throws Trial.InconclusiveException {
    if (variant != null && !fails(variant)) {
      needs.add(need);
    }
  }

  private boolean fails(Case variant) throws Trial.InconclusiveException {
    return trial.run(variant).failure() != null;
  }

  private Case calls(UnaryOperator<Step.Call> change) {
    return Variants.withSteps(
        source, step -> step instanceof Step.Call call ? change.apply(call) : step);
  }
}
