package io.ttfuzz.internal.generate;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Expansions;

/**
 * Writes the steps between calls: the paper's permissive model, in which a table may gain or lose
 * any valid entry at any time.
 */
final class TableChanges {
  private static final Flag[] FLAGS = Flag.values();
  private static final Step.Replacement[] REPLACEMENTS = Step.Replacement.values();
  private static final int LATEST_VISIT = 12;

  private final SplitMix64 random;
  private final EvalRange evals;
  private boolean injects;
  private boolean evicts;
  private boolean clears;
  private boolean strikesMidSearch;

  TableChanges(SplitMix64 random, EvalRange evals) {
    this.random = random;
    this.evals = evals;
  }

  void choose(FlatCase target) {
    injects = random.oneIn(3);
    evicts = random.oneIn(4);
    clears = random.oneIn(8);
    strikesMidSearch = random.oneIn(3);
    if (random.oneIn(8)) {
      target.add(
          new Step.Resize(random.between(1, 8), REPLACEMENTS[random.below(REPLACEMENTS.length)]));
    }
  }

  /** Picks among the few changes that a search with its own table can take. */
  void chooseForOwnTable(FlatCase target, boolean takesCapacity) {
    injects = false;
    evicts = false;
    clears = random.oneIn(8);
    if (takesCapacity && random.oneIn(4)) {
      target.add(new Step.Resize(random.between(1, 8), Step.Replacement.OLDEST));
    }
  }

  void beforeCall(FlatCase target, Expansions expansions, int root, int depth) {
    if (clears && target.stepCount() > 0 && random.oneIn(3)) {
      target.add(new Step.Clear());
    }
    for (int count = injects ? random.below(3) : 0; count > 0; count--) {
      inject(target, expansions, nodeBelow(target.game(), root), depth);
    }
    for (int count = evicts ? random.below(3) : 0; count > 0; count--) {
      target.add(new Step.Evict(nodeBelow(target.game(), root), moment()));
    }
  }

  private void inject(FlatCase target, Expansions expansions, int node, int callDepth) {
    FlatGame game = target.game();
    int depth = random.below(callDepth + 2);
    // Most evals are no member of W. A deeper search's value always is, and so are W's ends.
    int value = game.colour(node) * game.eval(random.between(node, game.size() - 1));
    if (!expansions.contains(node, depth, value)) {
      value =
          switch (random.below(3)) {
            case 0 -> expansions.lowest(node, depth);
            case 1 -> expansions.highest(node, depth);
            default -> expansions.reference(node, depth + random.below(3));
          };
    }
    Flag flag = FLAGS[random.below(FLAGS.length)];
    if (flag != Flag.EXACT && random.oneIn(2) && !Mates.isMateValue(game, value)) {
      value = evals.clamp(flag == Flag.LOWER ? value - evals.margin() : value + evals.margin());
    }
    target.add(new Step.Store(node, new Entry(value, depth, flag), moment()));
  }

  /** Returns a node that the call may well visit. */
  private int nodeBelow(FlatGame game, int root) {
    int node = root;
    while (game.moveCount(node) > 0 && !random.oneIn(3)) {
      node = game.child(node, random.below(game.moveCount(node)));
    }
    return node;
  }

  private int moment() {
    return strikesMidSearch && random.oneIn(2) ? random.between(1, LATEST_VISIT) : 0;
  }
}
