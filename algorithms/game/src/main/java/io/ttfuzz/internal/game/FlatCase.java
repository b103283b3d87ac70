package io.ttfuzz.internal.game;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import java.util.ArrayList;
import java.util.List;

/** A {@link Case} whose game is refilled: the form that is generated and run. */
public final class FlatCase {
  private final FlatGame scratch = new FlatGame(32, 128);
  private final List<Step> steps = new ArrayList<>();
  private FlatGame game = scratch;

  /** Empties the case and returns its game, to be filled. */
  public FlatGame restart() {
    scratch.clear();
    game = scratch;
    steps.clear();
    return scratch;
  }

  public FlatCase load(Case source) {
    game = FlatGame.frozenCopy(source.game());
    steps.clear();
    steps.addAll(source.steps());
    return this;
  }

  public Case toCase() {
    return new Case(game, steps);
  }

  public FlatGame game() {
    return game;
  }

  public int stepCount() {
    return steps.size();
  }

  public Step step(int index) {
    return steps.get(index);
  }

  public void add(Step step) {
    steps.add(step);
  }
}
