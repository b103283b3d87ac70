package io.ttfuzz.internal.game;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import java.util.List;

/** What the kinds of step have in common. */
public final class Steps {
  /** Stands in for a step that a search cannot take, so that the others keep their numbers. */
  public static final Step NEVER = new Step.Evict(0, Game.INFINITY);

  private Steps() {}

  public static boolean hasNode(Step step) {
    return !(step instanceof Step.Clear || step instanceof Step.Resize);
  }

  public static int node(Step step) {
    if (step instanceof Step.Call call) {
      return call.node();
    }
    return step instanceof Step.Store store ? store.node() : ((Step.Evict) step).node();
  }

  public static Step withNode(Step step, int node) {
    if (step instanceof Step.Call call) {
      return new Step.Call(node, call.alpha(), call.beta(), call.depth(), call.stop());
    } else if (step instanceof Step.Store store) {
      return new Step.Store(node, store.entry(), store.at());
    }
    return new Step.Evict(node, ((Step.Evict) step).at());
  }

  /** Returns the visit of the next call at which a step takes effect; 0 for at once. */
  public static int at(Step step) {
    if (step instanceof Step.Store store) {
      return store.at();
    }
    return step instanceof Step.Evict evict ? evict.at() : 0;
  }

  public static boolean hasMateValue(Game game, Step step) {
    if (step instanceof Step.Call call) {
      return Mates.isMateValue(game, call.alpha()) || Mates.isMateValue(game, call.beta());
    }
    return step instanceof Step.Store store && Mates.isMateValue(game, store.entry().value());
  }

  public static int injections(List<Step> steps) {
    int count = 0;
    for (Step step : steps) {
      count += step instanceof Step.Store ? 1 : 0;
    }
    return count;
  }

  public static Step.Call withWindow(Step.Call call, int alpha, int beta) {
    return new Step.Call(call.node(), alpha, beta, call.depth(), call.stop());
  }

  public static Step.Call withDepth(Step.Call call, int depth) {
    return new Step.Call(call.node(), call.alpha(), call.beta(), depth, call.stop());
  }

  public static Step.Call withStop(Step.Call call, int stop) {
    return new Step.Call(call.node(), call.alpha(), call.beta(), call.depth(), stop);
  }
}
