package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Oracle;

/** Generator family g1: layered games without mates or captures, and calls in a few patterns. */
final class FirstGenerator implements Generator {
  private final Family family;
  private final SplitMix64 random = new SplitMix64(0);
  private final EvalRange evals = new EvalRange(random);
  private final LayeredGame games = new LayeredGame(random, evals, LayeredGame.SHAPES);
  private final PatternScript script = new PatternScript(random, evals, games);

  FirstGenerator(Family family) {
    this.family = family;
  }

  @Override
  public void generate(long seed, FlatCase target, Oracle oracle) {
    random.reseed(seed);
    evals.choose(family.evals());
    FlatGame game = target.restart();
    games.build(game, family.nodes());
    oracle.load(game);
    script.write(target, oracle.expansions(), family.calls());
  }
}
