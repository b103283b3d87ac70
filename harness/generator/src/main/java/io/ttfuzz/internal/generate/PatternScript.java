package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Expansions;

/** Writes the calls of a g1 case, in one of the patterns in which engines search. */
final class PatternScript {
  private enum Pattern {
    /** Any node, depth and window. */
    SCATTERED,
    /** Iterative deepening, with windows that aspire to the last depth's value. */
    RISING,
    /** Deep probes with narrow windows, then shallower and wider calls that meet their bounds. */
    FALLING,
    /** A game played forward on a warm table. */
    FORWARD
  }

  private static final Pattern[] PATTERNS = {
    Pattern.SCATTERED, Pattern.RISING, Pattern.FALLING, Pattern.FALLING, Pattern.FORWARD
  };
  private static final int[] CALL_COUNTS = {1, 2, 2, 3, 4, 4, 6, 8};
  private static final int[] CLOCKS = {3, 8, 24, 64};

  private final SplitMix64 random;
  private final EvalRange evals;
  private final LayeredGame games;
  private final TableChanges changes;

  private int node;
  private int depth;
  private int alpha;
  private int beta;

  PatternScript(SplitMix64 random, EvalRange evals, LayeredGame games) {
    this.random = random;
    this.evals = evals;
    this.games = games;
    this.changes = new TableChanges(random, evals);
  }

  void write(FlatCase target, Expansions expansions, int exactCalls) {
    FlatGame game = target.game();
    boolean callsOnly = exactCalls > 0;
    int calls = callsOnly ? exactCalls : random.pick(CALL_COUNTS);
    Pattern pattern = PATTERNS[random.below(PATTERNS.length)];
    boolean interrupts = !callsOnly && random.oneIn(6);
    if (!callsOnly) {
      changes.choose(target);
    }
    for (int call = 0; call < calls; call++) {
      if (calls == 1) {
        lone(game);
      } else {
        next(pattern, game, expansions, call, calls);
      }
      depth = Math.min(depth, games.safeDepth());
      if (!callsOnly) {
        changes.beforeCall(target, expansions, node, depth);
      }
      boolean stops = interrupts && call + 1 < calls && !random.oneIn(3);
      int stop = stops ? 1 + random.below(random.pick(CLOCKS)) : 0;
      target.add(new Step.Call(node, alpha, beta, depth, stop));
    }
  }

  private void next(Pattern pattern, FlatGame game, Expansions expansions, int call, int calls) {
    switch (pattern) {
      case SCATTERED -> {
        node = random.oneIn(2) ? 0 : random.below(game.size());
        depth = random.below(game.height(node) + 2);
        anyWindow(game);
      }
      case RISING -> {
        node = 0;
        depth = call == 0 || depth > game.height(0) ? someDepth(game) / 2 : depth + 1;
        aspirationWindow(expansions.reference(0, depth - 1));
      }
      case FALLING -> falling(game, expansions, call % 2 == 1 || call + 1 == calls);
      case FORWARD -> {
        boolean starts = call == 0 || game.height(node) < 2;
        node = starts ? 0 : game.child(node, random.below(game.moveCount(node)));
        depth = starts ? someDepth(game) : Math.max(1, depth + random.between(-2, 1));
        anyWindow(game);
      }
    }
  }

  /**
   * A call alone uses its table only where the game transposes within reach, so it starts on top.
   */
  private void lone(FlatGame game) {
    node = 0;
    depth = Math.max(someDepth(game), someDepth(game));
    if (random.oneIn(4)) {
      anyWindow(game);
    } else {
      fullWindow();
    }
  }

  private void falling(FlatGame game, Expansions expansions, boolean follows) {
    node = 0;
    if (follows) {
      depth = Math.max(1, depth - 1);
      fullWindow();
    } else {
      depth = Math.max(1, Math.min(game.height(0), games.safeDepth()) - random.below(3));
      nullWindow(expansions.reference(0, depth));
    }
  }

  private int someDepth(FlatGame game) {
    return 1 + random.below(Math.max(1, game.height(node)));
  }

  private void anyWindow(FlatGame game) {
    int pivot = game.colour(node) * game.eval(random.below(game.size()));
    switch (random.below(6)) {
      case 0, 1 -> fullWindow();
      case 2, 3 -> nullWindow(pivot);
      case 4 -> aspirationWindow(pivot);
      default -> {
        boolean opensUp = random.oneIn(2);
        alpha = opensUp ? pivot : -INFINITY;
        beta = opensUp ? INFINITY : pivot;
      }
    }
  }

  private void fullWindow() {
    alpha = -INFINITY;
    beta = INFINITY;
  }

  private void nullWindow(int pivot) {
    alpha = pivot - random.below(2);
    beta = alpha + 1;
  }

  private void aspirationWindow(int pivot) {
    alpha = evals.clamp(pivot - evals.margin());
    beta = evals.clamp(pivot + evals.margin());
  }
}
