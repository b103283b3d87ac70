package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import java.util.Optional;

/**
 * A statement about a node's worth at a depth, for its side to move.
 *
 * @param viaMove whether the claim is its parent's, about the move that leads to it
 */
public record Claim(int node, int depth, int value, Flag flag, boolean viaMove) {
  public static Claim of(Frame frame) {
    return new Claim(frame.node, frame.depth, frame.value(), frame.claim(), false);
  }

  public static Claim of(int node, Entry entry) {
    return new Claim(node, entry.depth(), entry.value(), entry.flag(), false);
  }

  /** Returns the claim that a failure consists of, unless it has none that could have a witness. */
  public static Optional<Claim> of(Game game, Violation violation) {
    Step.Call call = violation.call();
    if (violation instanceof Violation.Stored stored) {
      return Optional.of(of(stored.node(), stored.entry()));
    } else if (violation instanceof Violation.Value result) {
      Flag flag = Oracle.claim(result.value(), call.alpha(), call.beta());
      return Optional.of(new Claim(call.node(), call.depth(), result.value(), flag, false));
    } else if (violation instanceof Violation.Move move
        && move.flaw() == Violation.Flaw.UNJUSTIFIED) {
      int plies = move.moves().size();
      int child = game.child(move.path(game).get(plies - 1), move.badMove());
      int value = Ply.nearer(game, plies % 2 == 0 ? move.value() : -move.value(), plies);
      Flag flag = move.value() < call.beta() ? Flag.EXACT : Flag.UPPER;
      return Optional.of(new Claim(child, call.depth() - plies, value, flag, true));
    }
    return Optional.empty();
  }
}
