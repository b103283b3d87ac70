package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Verdict;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** Cases on chains of forced moves, where no move order and no flag can matter. */
final class Chains {
  /** How a call gets an entry of a chain used. */
  private enum Approach {
    FULL_WINDOW,
    /**
     * Many engines take no entry under a wide window. One null window for all calls makes any bound
     * do.
     */
    NULL_WINDOW,
    /** That null window comes from a root whose first move sets it. */
    FORK
  }

  /** Deeper calls would meet the reductions that some engines make even on forced moves. */
  private static final int DEEPEST = 3;

  private static final int NODES = 9;

  /** Evals that differ by less than any margin of pruning or of an aspiration window. */
  private static final int CLOSE = 4;

  private final Trial trial;
  private final Approach approach;

  Chains(Trial trial) {
    this.trial = trial;
    approach =
        !trial.has(Feature.NULL_WINDOW) && usesEntriesUnderFullWindow()
            ? Approach.FULL_WINDOW
            : trial.takesNullWindows() ? Approach.NULL_WINDOW : Approach.FORK;
  }

  /** One chain with one eval throughout, so that the depth cannot matter either. */
  Case level(int seed) {
    return level(seed, false);
  }

  /** The same, with clocks that run out. */
  Case interrupted(int seed) {
    return level(seed, true);
  }

  /** One chain whose evals differ, so that only the depth can matter. */
  Case uneven(int seed) {
    SplitMix64 random = new SplitMix64(seed);
    CaseBuilder builder = new CaseBuilder();
    int reach = Math.min(CLOSE, trial.reach());
    int first = builder.chain(side(random), NODES, () -> random.between(-reach, reach));

    for (int call = 0; call < 3; call++) {
      call(builder, first + offset(random), random.between(1, DEEPEST), 0, 0);
    }
    return builder.toCase();
  }

  /** Level chains that have nothing to do with each other, with one call on each. */
  Case unrelated(int seed) {
    SplitMix64 random = new SplitMix64(seed);
    CaseBuilder builder = new CaseBuilder();
    if (trial.has(Feature.CAPACITY) && seed % 4 > 0) {
      builder.add(new Step.Resize(seed % 4, Step.Replacement.OLDEST));
    }
    for (int chain = 0; chain < 4; chain++) {
      int value = someValue(random, trial.reach());
      int colour = side(random);
      call(
          builder,
          builder.chain(colour, random.between(5, 7), () -> value),
          random.between(1, 2),
          value + colour,
          0);
    }
    return builder.toCase();
  }

  /** One chain to a mate, with calls from several distances that all reach it. */
  Case mating(int seed) {
    SplitMix64 random = new SplitMix64(seed);
    CaseBuilder builder = new CaseBuilder();
    int plies = random.between(3, 5);
    int first = builder.chainToMate(side(random), plies, 0);
    for (int call = 0; call < 3; call++) {
      int offset = random.below(plies);
      builder.call(first + offset, plies - offset + 1, 0);
    }
    return builder.toCase();
  }

  private Case level(int seed, boolean interrupts) {
    SplitMix64 random = new SplitMix64(seed);
    CaseBuilder builder = new CaseBuilder();
    // A value that does not fit an entry must show here, so that it is not taken for another bug.
    int value =
        someValue(
            random,
            seed % 2 == 0
                ? trial.reach()
                : Math.min(trial.traits().generatedEvals(), Mates.LARGEST_EVAL));
    int colour = side(random);
    int first = builder.chain(colour, NODES, () -> value);
    for (int call = 0; call < 3; call++) {
      int stop =
          interrupts && call == 0 ? random.between(1, approach == Approach.FORK ? 24 : 6) : 0;
      call(builder, first + offset(random), random.between(1, DEEPEST), value + colour, stop);
    }
    return builder.toCase();
  }

  /** Adds a call that asks whether a node is worth less to its side than a rival eval. */
  private void call(CaseBuilder builder, int node, int depth, int rival, int stop) {
    int colour = builder.colour(node);
    switch (approach) {
      case FULL_WINDOW -> builder.call(node, depth, stop);
      case NULL_WINDOW ->
          builder.add(new Step.Call(node, colour * rival - 1, colour * rival, depth, stop));
      case FORK ->
          builder.call(
              builder.node(
                  -colour,
                  builder.eval(node),
                  false,
                  builder.chain(colour, DEEPEST + 3, () -> rival),
                  node),
              depth + 1,
              stop);
    }
  }

  /** A null window stays the same only if the same side is to move in all calls. */
  private int offset(SplitMix64 random) {
    return approach == Approach.FULL_WINDOW ? random.below(3) : 2 * random.below(2);
  }

  private boolean usesEntriesUnderFullWindow() {
    CaseBuilder builder = new CaseBuilder();
    PrimitiveIterator.OfInt evals = IntStream.range(0, NODES).map(ply -> ply % 3 - 1).iterator();
    int first = builder.chain(1, NODES, evals::nextInt);
    builder.call(first + 1, DEEPEST, 0);
    builder.call(first, 2, 0);
    builder.call(first, DEEPEST, 0);
    Run run = trial.run(builder.toCase());
    return !run.worseThan(Verdict.AGREES).isEmpty();
  }

  private static int someValue(SplitMix64 random, int reach) {
    return reach < 2 ? 0 : side(random) * random.between(1, reach - 1);
  }

  private static int side(SplitMix64 random) {
    return random.oneIn(2) ? 1 : -1;
  }
}
