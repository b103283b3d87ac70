package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import java.util.List;

/** Judges results, entries and moves in one game. All the searches of a case share one. */
public final class Oracle {
  private final Expansions expansions = new Expansions();

  public static Oracle of(Game game) {
    Oracle oracle = new Oracle();
    oracle.load(FlatGame.frozenCopy(game));
    return oracle;
  }

  /** Returns what a result claims by its place in the window. */
  public static Flag claim(int value, int alpha, int beta) {
    return value <= alpha ? Flag.UPPER : value >= beta ? Flag.LOWER : Flag.EXACT;
  }

  public void load(FlatGame game) {
    expansions.load(game);
  }

  public Expansions expansions() {
    return expansions;
  }

  public Verdict ofResult(int node, int alpha, int beta, int depth, int value) {
    return verdict(node, depth, value, value > alpha, value < beta);
  }

  public Verdict ofEntry(int node, int value, int depth, Flag flag) {
    return verdict(node, depth, value, flag != Flag.UPPER, flag != Flag.LOWER);
  }

  public Verdict ofEntry(int node, Entry entry) {
    return ofEntry(node, entry.value(), entry.depth(), entry.flag());
  }

  /** Judges the move that is to justify a result. A result that failed low needs none. */
  public Verdict ofMove(int node, int alpha, int beta, int depth, int value, int move) {
    FlatGame game = expansions.game();
    if (value <= alpha || expansions.mayStop(node, depth)) {
      return Verdict.AGREES;
    } else if (move >= game.moveCount(node)) {
      return Verdict.UNSOUND;
    }
    return verdict(game.child(node, move), depth - 1, -value, value < beta, true);
  }

  /** Returns the index of the first step that injects an entry without a witness, or -1. */
  public int firstInvalidInjection(List<Step> steps) {
    for (int index = 0; index < steps.size(); index++) {
      if (steps.get(index) instanceof Step.Store store
          && ofEntry(store.node(), store.entry()).worseThan(Verdict.WITNESSED)) {
        return index;
      }
    }
    return -1;
  }

  /** Judges the claim that a node is worth at least a value, at most that value, or both. */
  private Verdict verdict(int node, int depth, int value, boolean atLeast, boolean atMost) {
    int reference = expansions.reference(node, depth);
    if ((!atLeast || reference >= value) && (!atMost || reference <= value)) {
      return Verdict.AGREES;
    }
    if ((atLeast && expansions.highest(node, depth) < value)
        || (atMost && expansions.lowest(node, depth) > value)) {
      return Verdict.UNSOUND;
    }
    // A bound within reach has an end of W as its witness; only an exact value can fall in a gap.
    return atLeast && atMost && !expansions.contains(node, depth, value)
        ? Verdict.BRACKETED
        : Verdict.WITNESSED;
  }
}
