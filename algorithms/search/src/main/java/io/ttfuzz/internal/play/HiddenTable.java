package io.ttfuzz.internal.play;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Plays a search on ttfuzz's table as if that were its own: it is only called, and only answers.
 */
public final class HiddenTable implements Player, Observer {
  private final Player player;
  private final Traits traits;
  private final FlatCase callsOnly = new FlatCase();
  private @Nullable Observer observer;

  public HiddenTable(Player player) {
    this.player = player;
    traits = player.traits().with(Feature.OWN_TABLE);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void play(FlatCase source, boolean inject, Observer listener) {
    observer = listener;
    callsOnly.restartOn(source.game());
    for (int index = 0; index < source.stepCount(); index++) {
      Step step = source.step(index);
      callsOnly.add(traits.takes(step) ? step : Steps.NEVER);
    }
    player.play(callsOnly, false, this);
  }

  @Override
  public void called(int step, Step.Call call) {
    requireNonNull(observer).called(step, call);
  }

  @Override
  public void stored(int node, long entry) {}

  @Override
  public void line(int[] moves, int length) {
    requireNonNull(observer).line(moves, length);
  }

  @Override
  public void returned(int value, int move, int visits) {
    requireNonNull(observer).returned(value, move, visits);
  }

  @Override
  public void misbehaved(MissingAnswer missing) {
    requireNonNull(observer).misbehaved(missing);
  }
}
