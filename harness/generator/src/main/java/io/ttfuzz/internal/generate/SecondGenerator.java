package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Oracle;

/**
 * Generator family g2. Its cases are made for what a search can take. They have mates and captures,
 * calls that audit what earlier ones stored, and games in which one call does what a sequence does.
 */
final class SecondGenerator implements Generator {
  private static final int[] CALL_COUNTS = {1, 2, 3, 4, 5, 6, 8, 12};
  private static final int[] FOLDED_CALL_COUNTS = {2, 2, 2, 3};
  private static final int[] CORE_SIZES = {6, 8, 10, 12, 14, 16, 18, 20};

  /** What a spine usually takes. With an exact size, one that takes more is given up. */
  private static final int NODES_FOR_SPINE = 10;

  private static final int LEAST_CORE = 3;

  private final Family family;
  private final Features features;
  private final SplitMix64 random = new SplitMix64(0);
  private final EvalRange evals = new EvalRange(random);
  private final LayeredGame games = new LayeredGame(random, evals, LayeredGame.BUSHY_SHAPES);
  private final Tactics tactics;
  private final AuditScript script;
  private final AuditScript scriptToFold;
  private final TableChanges changes = new TableChanges(random, evals);
  private final Spine spine;
  private final FlatCase core = new FlatCase();

  SecondGenerator(Family family) {
    this.family = family;
    features = family.features();
    tactics = new Tactics(random, evals, games, features);
    script = new AuditScript(random, evals, features);
    scriptToFold = new AuditScript(random, evals, features.within(Features.of(Feature.DRAWS)));
    spine = new Spine(random, evals, features);
  }

  @Override
  public void generate(long seed, FlatCase target, Oracle oracle) {
    random.reseed(seed);
    evals.choose(family.evals());
    boolean callsOnly = family.calls() > 0;
    int calls = callsOnly ? family.calls() : someCalls();
    int foldedDepth = folds(calls) ? fold(target, oracle) : Spine.TOO_LARGE;
    if (foldedDepth == Spine.TOO_LARGE) {
      tactics.build(target.restart(), family.nodes());
    }
    oracle.load(target.game());
    boolean changesTable = !callsOnly && calls > 1;
    if (changesTable && features.has(Feature.OWN_TABLE)) {
      changes.chooseForOwnTable(target, features.has(Feature.CAPACITY));
    } else if (changesTable) {
      changes.choose(target);
    }
    script.start(oracle.expansions(), games.safeDepth(), !callsOnly && features.has(Feature.STOP));
    for (int call = 0; call < calls; call++) {
      if (call == 0 && foldedDepth != Spine.TOO_LARGE) {
        script.planFromTop(foldedDepth);
      } else {
        script.plan(calls - call);
      }
      if (changesTable) {
        changes.beforeCall(target, oracle.expansions(), script.node(), script.depth());
      }
      script.write(target);
    }
  }

  /** Only calls read a hidden table, so it seldom gets one alone. */
  private int someCalls() {
    int calls = random.pick(CALL_COUNTS);
    return calls == 1 && features.has(Feature.OWN_TABLE) && !random.oneIn(4) ? 2 : calls;
  }

  /** A spine pays where the calls cannot set windows, or where there is only one. */
  private boolean folds(int calls) {
    if (family.nodes() > 0 && family.nodes() < NODES_FOR_SPINE + LEAST_CORE) {
      return false;
    }
    return calls == 1 ? !random.oneIn(4) : features.has(Feature.FULL_WINDOW) && random.oneIn(3);
  }

  /**
   * Builds a game around a sequence of calls, and returns the depth at which one call makes them.
   */
  private int fold(FlatCase target, Oracle oracle) {
    int coreNodes = family.nodes() > 0 ? family.nodes() - NODES_FOR_SPINE : random.pick(CORE_SIZES);
    tactics.build(core.restart(), coreNodes);
    oracle.load(core.game());
    scriptToFold.startToFold(oracle.expansions(), games.safeDepth());
    for (int left = random.pick(FOLDED_CALL_COUNTS); left > 0; left--) {
      scriptToFold.plan(left);
      scriptToFold.write(core);
    }
    return spine.fold(core, target.restart(), family.nodes());
  }
}
