package io.ttfuzz.internal.play;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatStep;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;

/** What a search can take. A case's calls are fitted to it. */
public record Traits(boolean ownsTable, boolean fullWindow, boolean interruptible, int infinity) {
  public static final Traits PLAIN = new Traits(false, false, false, INFINITY);

  /** Leaves room for windows around evals of 100. */
  private static final int LEAST_INFINITY = 128;

  public Traits {
    Limits.requireRange("a search's infinity", infinity, LEAST_INFINITY, INFINITY);
  }

  public static Traits of(Search search) {
    return new Traits(
        search instanceof OwnTableSearch,
        search.fullWindowOnly(),
        search.interruptible(),
        Math.min(search.infinity(), INFINITY));
  }

  public int alpha(FlatStep call) {
    return fullWindow ? -INFINITY : call.alpha;
  }

  public int beta(FlatStep call) {
    return fullWindow ? INFINITY : call.beta;
  }

  public int stop(FlatStep call) {
    return interruptible ? call.stop : 0;
  }

  /** Translates a window's end to the search's own infinity. */
  public int clamp(int bound) {
    return Math.max(-infinity, Math.min(infinity, bound));
  }

  /** Translates a window's end from the search's own infinity. */
  int unclamp(int bound) {
    return bound >= infinity ? INFINITY : bound <= -infinity ? -INFINITY : bound;
  }

  /** Refuses a case with numbers that the search cannot hold: any verdict on it would be unfair. */
  public void requireInRange(FlatCase source) {
    if (infinity == INFINITY) {
      return;
    }
    for (int node = 0; node < source.game().size(); node++) {
      requireInRange("eval", source.game().eval(node));
    }
    for (int index = 0; index < source.stepCount(); index++) {
      FlatStep step = source.step(index);
      if (step.kind == FlatStep.Kind.CALL && clamp(alpha(step)) >= clamp(beta(step))) {
        requireInRange("window end", step.alpha > 0 ? step.alpha : step.beta);
      } else if (step.kind == FlatStep.Kind.STORE && !ownsTable) {
        requireInRange("entry", step.value);
      }
    }
  }

  private void requireInRange(String what, int value) {
    if (Math.abs(value) >= infinity) {
      throw new LimitException(
          "the " + what + " " + value + " is not inside the search's infinity of " + infinity);
    }
  }
}
