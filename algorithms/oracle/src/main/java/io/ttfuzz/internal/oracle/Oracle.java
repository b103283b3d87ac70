package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Verdict;
import java.util.List;

/** Judges results, entries and moves in one game. All the searches of a case share one. */
public final class Oracle implements Criterion {
  /** For exact, lower and upper: an upper bound is open below, and a lower bound above. */
  private static final int[] LEAST_BY_FLAG = {
    Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  private static final int[] MOST_BY_FLAG = {
    Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  /** Bounds what the shortcut over deeper cuts can cost in a deep game. */
  private static final int DEEPER_CUTS_TRIED = 6;

  private final Expansions expansions = new Expansions();

  public static Oracle of(Game game) {
    Oracle oracle = new Oracle();
    oracle.load(FlatGame.frozenCopy(game));
    return oracle;
  }

  /** Returns what a result claims by its place in the window. */
  public static Flag claim(int value, int alpha, int beta) {
    // Written so that it compiles without a branch.
    Flag aboveAlpha = value >= beta ? Flag.LOWER : Flag.EXACT;
    return value <= alpha ? Flag.UPPER : aboveAlpha;
  }

  public void load(FlatGame game) {
    expansions.load(game);
  }

  public Expansions expansions() {
    return expansions;
  }

  /** Returns what judges a search of the given promise, in whatever game is loaded. */
  public Criterion under(Promise promise) {
    return promise == Promise.MATES ? new MateClaims(expansions) : this;
  }

  @Override
  public boolean covers(int value, Flag flag) {
    return true;
  }

  @Override
  public Verdict ofEntry(int node, int value, int depth, Flag flag) {
    int least = Math.min(value, LEAST_BY_FLAG[flag.ordinal()]);
    int most = Math.max(value, MOST_BY_FLAG[flag.ordinal()]);
    return verdict(node, depth, least, most);
  }

  @Override
  public Verdict ofMove(int node, int alpha, int beta, int depth, int value, int move) {
    FlatGame game = expansions.game();
    if (value <= alpha || expansions.mayStop(node, depth)) {
      return Verdict.AGREES;
    } else if (move >= game.moveCount(node)) {
      return Verdict.UNSOUND;
    }
    return ofEntry(
        game.child(node, move),
        Ply.down(game, value),
        depth - 1,
        value < beta ? Flag.EXACT : Flag.UPPER);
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

  /** Judges the claim that a node is worth from {@code least} to {@code most}. */
  private Verdict verdict(int node, int depth, int least, int most) {
    return isWithin(expansions.reference(node, depth), least, most)
        ? Verdict.AGREES
        : beyondReference(node, depth, least, most);
  }

  private Verdict beyondReference(int node, int depth, int least, int most) {
    // A deeper cut of the game is an expansion too, and usually the one that a table has served.
    int deepest = Math.min(expansions.game().height(node), Math.max(depth, 0) + DEEPER_CUTS_TRIED);
    for (int deeper = Math.max(depth, 0) + 1; deeper <= deepest; deeper++) {
      if (isWithin(expansions.reference(node, deeper), least, most)) {
        return Verdict.WITNESSED;
      }
    }
    if (Math.max(least, expansions.lowest(node, depth))
        > Math.min(most, expansions.highest(node, depth))) {
      return Verdict.UNSOUND;
    }
    // A bound within reach has an end of W as its witness; only an exact value can fall in a gap.
    return least == most && !expansions.contains(node, depth, least)
        ? Verdict.BRACKETED
        : Verdict.WITNESSED;
  }

  /** Tests both ends with one branch, since this runs for every store. */
  private static boolean isWithin(int value, int least, int most) {
    return Math.max(least, Math.min(most, value)) == value;
  }
}
