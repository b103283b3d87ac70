package io.ttfuzz.internal.game;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import java.util.Arrays;

/** A reusable {@link Case}: the form that is generated and run, with no allocation per case. */
public final class FlatCase {
  private final FlatGame scratch = new FlatGame(32, 128);
  private FlatGame game = scratch;
  private FlatStep[] steps = new FlatStep[0];
  private int stepCount;

  /** Empties the case and returns its game, to be filled. */
  public FlatGame restart() {
    scratch.clear();
    game = scratch;
    stepCount = 0;
    return scratch;
  }

  /** Drops the steps, and takes another's game without copying it. */
  public void restartOn(FlatGame other) {
    game = other;
    stepCount = 0;
  }

  public FlatCase load(Case source) {
    restartOn(FlatGame.frozenCopy(source.game()));
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call) {
        addCall(call.node(), call.alpha(), call.beta(), call.depth(), call.stop());
      } else if (step instanceof Step.Store store) {
        Entry entry = store.entry();
        addStore(store.node(), entry.value(), entry.depth(), entry.flag(), store.at());
      } else if (step instanceof Step.Evict evict) {
        addEvict(evict.node(), evict.at());
      } else if (step instanceof Step.Resize resize) {
        addResize(resize.capacity(), resize.replace());
      } else {
        addClear();
      }
    }
    return this;
  }

  public Case toCase() {
    return new Case(game, Arrays.stream(steps, 0, stepCount).map(FlatStep::toStep).toList());
  }

  public FlatGame game() {
    return game;
  }

  public int stepCount() {
    return stepCount;
  }

  public FlatStep step(int index) {
    return steps[index];
  }

  public void addCall(int node, int alpha, int beta, int depth, int stop) {
    FlatStep step = add(FlatStep.Kind.CALL);
    step.node = node;
    step.alpha = alpha;
    step.beta = beta;
    step.depth = depth;
    step.stop = stop;
  }

  public void addStore(int node, int value, int depth, Flag flag, int at) {
    FlatStep step = add(FlatStep.Kind.STORE);
    step.node = node;
    step.value = value;
    step.depth = depth;
    step.flag = flag;
    step.at = at;
  }

  public void addEvict(int node, int at) {
    FlatStep step = add(FlatStep.Kind.EVICT);
    step.node = node;
    step.at = at;
  }

  public void addClear() {
    add(FlatStep.Kind.CLEAR);
  }

  public void addResize(int capacity, Step.Replacement replace) {
    FlatStep step = add(FlatStep.Kind.RESIZE);
    step.capacity = capacity;
    step.replace = replace;
  }

  /** Appends a step whose fields the caller sets. */
  public FlatStep add(FlatStep.Kind kind) {
    if (stepCount == steps.length) {
      grow();
    }
    FlatStep step = steps[stepCount++];
    step.kind = kind;
    return step;
  }

  private void grow() {
    steps = Arrays.copyOf(steps, 2 * stepCount + 8);
    for (int index = stepCount; index < steps.length; index++) {
      steps[index] = new FlatStep();
    }
  }
}
