package io.ttfuzz.internal.explain;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.Optional;

/**
 * A statement about a node's worth at a depth, for its side to move.
 *
 * @param viaMove whether the claim is its parent's, about the move that leads to it
 */
public record Claim(int node, int depth, int value, Flag flag, boolean viaMove) {
  static Claim of(Frame frame) {
    return new Claim(frame.node, frame.depth, frame.value(), frame.claim(), false);
  }

  static Claim of(int node, Entry entry) {
    return new Claim(node, entry.depth(), entry.value(), entry.flag(), false);
  }

  /** Returns the claim that a failure consists of, unless it has none that could have a witness. */
  public static Optional<Claim> of(Game game, Failure failure) {
    Step.Call call = failure.call();
    if (failure instanceof Failure.Stored stored) {
      return Optional.of(of(stored.node(), stored.entry()));
    } else if (failure instanceof Failure.Value result) {
      Flag flag = Oracle.claim(result.value(), call.alpha(), call.beta());
      return Optional.of(new Claim(call.node(), call.depth(), result.value(), flag, false));
    } else if (failure instanceof Failure.Move move && move.move() < game.moveCount(call.node())) {
      Flag flag = move.value() < call.beta() ? Flag.EXACT : Flag.UPPER;
      return Optional.of(
          new Claim(
              game.child(call.node(), move.move()), call.depth() - 1, -move.value(), flag, true));
    }
    return Optional.empty();
  }
}
