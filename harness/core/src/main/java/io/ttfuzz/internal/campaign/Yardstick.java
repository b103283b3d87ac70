package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;

/** Counts the node visits that plain alpha-beta needs for a case, to compare the searches with. */
final class Yardstick implements Observer {
  private final Player alphaBeta = Catalogue.named("negamax-fail-soft").newPlayer();
  private long total;

  long visits(FlatCase source) {
    total = 0;
    alphaBeta.play(source, false, this);
    return total;
  }

  @Override
  public void returned(int value, int move, int visits) {
    total += visits;
  }

  @Override
  public void called(int step, int node, int alpha, int beta, int depth, int stop) {}

  @Override
  public void stored(int node, long entry) {}

  @Override
  public void misbehaved(boolean timedOut, String detail) {}
}
