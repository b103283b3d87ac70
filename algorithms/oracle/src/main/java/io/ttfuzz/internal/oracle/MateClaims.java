package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Verdict;

/**
 * The promise {@code mates}: "wins in at most n plies" and "loses in at most n" must be true of the
 * whole game. Nothing else is judged, so a search may prune as it likes.
 */
final class MateClaims implements Criterion {
  private final Expansions expansions;

  MateClaims(Expansions expansions) {
    this.expansions = expansions;
  }

  @Override
  public boolean covers(int value, Flag flag) {
    return claimsWin(value, flag) || claimsLoss(value, flag);
  }

  @Override
  public Verdict ofEntry(int node, int value, int depth, Flag flag) {
    boolean isFalse =
        (claimsWin(value, flag) && expansions.outcome(node) < value)
            || (claimsLoss(value, flag) && expansions.outcome(node) > value);
    return isFalse ? Verdict.UNSOUND : Verdict.AGREES;
  }

  @Override
  public Verdict ofMove(int node, int alpha, int beta, int depth, int value, int move) {
    FlatGame game = expansions.game();
    if (expansions.mayStop(node, depth)) {
      return Verdict.AGREES;
    } else if (move >= game.moveCount(node)) {
      return Verdict.UNSOUND;
    }
    return claimsWin(value, Oracle.claim(value, alpha, beta))
        ? ofEntry(game.child(node, move), Ply.down(game, value), depth - 1, Flag.UPPER)
        : Verdict.AGREES;
  }

  private boolean claimsWin(int value, Flag flag) {
    return value >= Mates.FLOOR && flag != Flag.UPPER && expansions.game().scoresMates();
  }

  private boolean claimsLoss(int value, Flag flag) {
    return value <= -Mates.FLOOR && flag != Flag.LOWER && expansions.game().scoresMates();
  }
}
