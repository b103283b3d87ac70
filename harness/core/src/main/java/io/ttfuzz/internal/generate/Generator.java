package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Oracle;

/**
 * Generator family g1. It follows swarm testing: each seed first picks a few features and leaves
 * the others out, since a bug that needs one feature is often hidden by another.
 *
 * <p>Tokens depend on every draw and on the order of draws. A change belongs in a new family.
 */
public final class Generator {
  private final Family family;
  private final SplitMix64 random = new SplitMix64(0);
  private final EvalRange evals = new EvalRange(random);
  private final LayeredGame games = new LayeredGame(random, evals);
  private final Script script = new Script(random, evals, games);

  public Generator(Family family) {
    this.family = family;
  }

  /** Fills a case, and leaves the oracle loaded with its game. */
  public void generate(long seed, FlatCase target, Oracle oracle) {
    random.reseed(seed);
    evals.choose(family.smallEvals());
    FlatGame game = target.restart();
    games.build(game, family.nodes());
    oracle.load(game);
    script.write(target, oracle.expansions(), family.calls());
  }
}
