package io.ttfuzz.internal.play;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.Search;
import java.io.Serializable;

/** What a search can take. A case is fitted to it. */
public record Traits(Features features, Scale scale) implements Serializable {
  public static final Traits PLAIN = new Traits(Features.NONE, Scale.OF_CASES);

  public Traits {
    if (features.has(Feature.FULL_WINDOW) && features.has(Feature.NULL_WINDOW)) {
      throw new BadInputException("a search cannot say both 'fullwindow' and 'nullwindow'");
    } else if (features.has(Feature.WIDE_WINDOW) && features.has(Feature.NULL_WINDOW)) {
      throw new BadInputException("a search cannot say both 'widewindow' and 'nullwindow'");
    }
  }

  /** Returns the traits of a user's search, whose mates always come with draws. */
  public static Traits ofUser(Features features, Scale scale) {
    boolean mates = scale.mate() != 0;
    return new Traits(features.with(Feature.MATE, mates).with(Feature.DRAWS, mates), scale);
  }

  public static Traits of(Search search) {
    Features features =
        Features.NONE
            .with(Feature.FULL_WINDOW, search.fullWindowOnly())
            .with(Feature.NULL_WINDOW, search.nullWindowOnly())
            .with(Feature.WIDE_WINDOW, search.wideWindowOnly())
            .with(Feature.STOP, search.interruptible())
            .with(Feature.CAPTURES, search.searchesCaptures())
            .with(Feature.ROOT, search.rootCallsOnly())
            .with(Feature.MOVES, search.alwaysGivesMove());
    if (search instanceof OwnTableSearch own) {
      features =
          features
              .with(Feature.OWN_TABLE, true)
              .with(Feature.CAPACITY, own.takesCapacity())
              .with(Feature.TABLE, own.reportsTable());
    }
    return ofUser(
        features, new Scale(search.infinity(), search.scoreOfMate(), search.largestEval()));
  }

  public boolean has(Feature feature) {
    return features.has(feature);
  }

  public Traits with(Feature feature) {
    return new Traits(features.with(feature, true), scale);
  }

  public boolean ownsTable() {
    return has(Feature.OWN_TABLE);
  }

  /** Returns how far generated evals may reach. */
  public int generatedEvals() {
    // An injected bound may lie one beyond the evals, and must still be inside infinity.
    boolean needsMargin = !ownsTable() && scale.infinity() < INFINITY;
    return needsMargin ? Math.min(scale.largestEval(), scale.infinity() - 2) : scale.largestEval();
  }

  /** Returns a call without the window and the clock that the search does not take. */
  public Step.Call given(Step.Call call) {
    int stop = has(Feature.STOP) ? call.stop() : 0;
    if (has(Feature.FULL_WINDOW)) {
      return new Step.Call(call.node(), -INFINITY, INFINITY, call.depth(), stop);
    }
    return stop == call.stop() ? call : Steps.withStop(call, stop);
  }

  /** Tells whether a step reaches the search. One with its own table gets no change to an entry. */
  public boolean takes(Step step) {
    return !ownsTable() || step instanceof Step.Call || emptiesOwnTable(step);
  }

  /** Tells whether a step empties the search's own table. */
  public boolean emptiesOwnTable(Step step) {
    return step instanceof Step.Clear || (step instanceof Step.Resize && has(Feature.CAPACITY));
  }

  /** Refuses a case with numbers that the search cannot hold: any verdict on it would be unfair. */
  public void requireInRange(FlatCase source) {
    if (scale.largestEval() == INFINITY - 1) {
      return;
    }
    FlatGame game = source.game();
    boolean numbersMates = scale.mate() != 0 && game.mateCount() > 0;
    for (int node = 0; node < game.size(); node++) {
      scale.requireEval(game.eval(node));
      if (numbersMates) {
        scale.requireMateIn(game.height(node));
      }
    }
    for (int index = 0; index < source.stepCount(); index++) {
      if (source.step(index) instanceof Step.Call call && !has(Feature.FULL_WINDOW)) {
        requireWindow(call.alpha(), call.beta());
      } else if (source.step(index) instanceof Step.Store store && !ownsTable()) {
        scale.requireInside("entry", store.entry().value());
      }
    }
  }

  private void requireWindow(int alpha, int beta) {
    if (scale.mate() != 0) {
      for (int end : new int[] {alpha, beta}) {
        scale.requireInside("window end", Math.abs(end) == INFINITY ? 0 : end);
      }
    } else if (scale.toOwn(alpha) >= scale.toOwn(beta)) {
      scale.requireInside("window end", alpha > 0 ? alpha : beta);
    }
  }
}
