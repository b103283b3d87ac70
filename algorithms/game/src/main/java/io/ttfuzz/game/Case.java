package io.ttfuzz.game;

import io.ttfuzz.internal.casefile.CaseWriter;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A game and a sequence of steps on one table. Immutable. */
public final class Case {
  private final FlatGame game;
  private final List<Step> steps;

  /**
   * Copies a game and its steps.
   *
   * @throws IllegalArgumentException if the game has a cycle, is not turn-based or exceeds a limit,
   *     or a step names a node that it lacks
   */
  public Case(Game game, List<? extends Step> steps) {
    this.game = FlatGame.frozenCopy(game);
    this.steps = List.copyOf(steps);
    Limits.requireRange("the number of steps", steps.size(), 1, Limits.STEPS);
    for (Step step : this.steps) {
      if (Steps.hasNode(step)) {
        Limits.requireRange("a step's node", Steps.node(step), 0, game.size() - 1);
      }
    }
  }

  /** Returns the game. */
  public Game game() {
    return game;
  }

  /** Returns the steps, in order. */
  public List<Step> steps() {
    return steps;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Case that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the case file. */
  @Override
  public String toString() {
    return CaseWriter.write(game, steps);
  }
}
