package io.ttfuzz.internal.play;

import static io.ttfuzz.game.Game.INFINITY;
import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatStep;
import io.ttfuzz.internal.game.MissingAnswer;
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
      FlatStep step = source.step(index);
      switch (step.kind) {
        case CALL -> callsOnly.addCall(step.node, step.alpha, step.beta, step.depth, step.stop);
        case CLEAR -> callsOnly.addClear();
        // An eviction that never comes due keeps the numbers of the other steps.
        case STORE, EVICT, RESIZE -> callsOnly.addEvict(0, INFINITY);
      }
    }
    player.play(callsOnly, false, this);
  }

  @Override
  public void called(int step, int node, int alpha, int beta, int depth, int stop) {
    requireNonNull(observer).called(step, node, alpha, beta, depth, stop);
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

  @Override
  public void cleared() {
    requireNonNull(observer).cleared();
  }
}
