package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.RandomPicks;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.List;

/**
 * Family p3: calls along a random game, from its opening on. Their depths go by the nodes that the
 * trace counts, and never by the clock. Stored tokens depend on every draw here, so it never
 * changes.
 */
final class TracedCases {
  private static final int[] GAME_LENGTHS = {4, 10, 20, 40, 80, 200};
  private static final int[] NODES_OF_A_CALL = {100, 300, 300, 1000, 1000, 4000};
  private static final int[] STRIDES = {2, 2, 1, 1, 0, -1, -1, -2};
  private static final int DEEPEST = 16;

  /** A call of one more ply is taken to have so many times the nodes. */
  private static final int GROWTH = 2;

  private TracedCases() {}

  static PlayToken token(Abilities abilities, int calls, long seed) {
    return new PlayToken(
        3,
        (abilities.takesOddDepths() ? "" : "e") + (abilities.stops() ? "i" : ""),
        0,
        calls,
        seed);
  }

  static CallRun play(Rules rules, PlayToken token) {
    SplitMix64 random = new SplitMix64(SplitMix64.output(token.seed(), 0));
    Moves game = game(rules, random);
    int nodes = random.pick(NODES_OF_A_CALL);
    int step = token.isForEvenDepths() ? 2 : 1;
    int roots = token.calls() > 0 ? Integer.MAX_VALUE : random.between(2, 4);
    int most = token.calls() > 0 ? token.calls() : Integer.MAX_VALUE;
    int ply = Math.max(0, game.count() - random.between(0, 7));

    CallRun calls = new CallRun(rules, null);
    for (int root = 0; root < roots && calls.steps().size() < most && calls.canGoOn(); root++) {
      // Each root deepens from the start, since its tree may be far larger than the last one's.
      int taken = 1;
      for (int depth = step;
          taken > 0
              && GROWTH * taken < nodes
              && depth <= DEEPEST
              && calls.steps().size() < most
              && calls.canGoOn();
          depth += step) {
        taken = calls.make(new Play.Call(game.first(ply), depth));
      }
      ply = Math.max(0, Math.min(game.count(), ply + random.pick(STRIDES)));
    }
    return calls;
  }

  /**
   * Returns a game that is not over yet. Most of the long ones end just before a win, so that wins
   * are met at several plies.
   */
  private static Moves game(Rules rules, SplitMix64 random) {
    Moves game = Moves.NONE;
    for (int left = random.pick(GAME_LENGTHS); ; left--) {
      List<String> moves = requireNonNull(rules.visit(game, true).choices()).moves();
      if (moves.isEmpty() || left == 0) {
        return moves.isEmpty() && game.count() > 0 ? game.before() : game;
      }
      game = game.then(RandomPicks.any(moves, random));
    }
  }
}
