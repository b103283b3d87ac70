package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Mates;
import java.util.Arrays;

/** The numbers of a case that are compared with each other: evals, window ends and entries. */
final class Values {
  private Values() {}

  /** Returns the plain ones, from White's view. */
  static int[] of(Case source) {
    Game game = source.game();
    int[] values = new int[game.size() + 2 * source.steps().size()];
    int count = 0;
    for (int node = 0; node < game.size(); node++) {
      values[count++] = game.eval(node);
    }
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call) {
        count = addPlain(game, values, count, game.colour(call.node()) * call.alpha());
        count = addPlain(game, values, count, game.colour(call.node()) * call.beta());
      } else if (step instanceof Step.Store store) {
        count = addPlain(game, values, count, game.colour(store.node()) * store.entry().value());
      }
    }
    return Arrays.copyOf(values, count);
  }

  static int[] distinct(Case source) {
    return Arrays.stream(of(source)).sorted().distinct().toArray();
  }

  static int largestMagnitude(Case source) {
    int largest = 0;
    for (int value : of(source)) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Tells whether a value is neither infinite nor a mate value, so that it may be renumbered. */
  static boolean isPlain(Game game, int value) {
    return Math.abs(value) != INFINITY && !Mates.isMateValue(game, value);
  }

  private static int addPlain(Game game, int[] values, int count, int value) {
    values[count] = value;
    return isPlain(game, value) ? count + 1 : count;
  }
}
