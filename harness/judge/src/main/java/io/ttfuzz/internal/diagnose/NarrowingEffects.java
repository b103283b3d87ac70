package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.oracle.Ply;
import java.util.ArrayList;
import java.util.List;

/** Finds the work that a narrowed window saved, by carrying the original window down beside it. */
final class NarrowingEffects {
  private static final int MOST_EFFECTS = 3;

  private final Game game;
  private final List<Fact> effects = new ArrayList<>();

  private NarrowingEffects(Game game) {
    this.game = game;
  }

  static List<Fact> of(Game game, Frame narrowed) {
    NarrowingEffects search = new NarrowingEffects(game);
    search.walk(narrowed, narrowed.alpha, narrowed.beta);
    return search.effects.stream().limit(MOST_EFFECTS).toList();
  }

  private void walk(Frame frame, int alpha, int beta) {
    Reading reading = new Reading(game, frame);
    Action.Write hit = frame.hit();
    if (hit != null && reading.settledByTable() && !Reading.settles(hit.entry(), alpha, beta)) {
      effects.add(new Fact.EarlyHit(frame, hit.entry()));
    }
    int raised = alpha;
    for (Frame child : frame.children()) {
      walk(child, Ply.down(game, beta), Ply.down(game, raised));
      raised = Math.max(raised, Ply.up(game, child.value()));
    }
    if (reading.cutOff() && frame.value() < beta && !reading.skipped().isEmpty()) {
      effects.add(new Fact.EarlyCutoff(frame, reading.skipped()));
    }
  }
}
