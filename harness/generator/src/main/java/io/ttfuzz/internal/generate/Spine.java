package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;

/**
 * Builds a game in which one call with a full window makes a sequence of calls, as the paper goes
 * from Figure 3(c) to 3(a). The top node has a branch for each call. The branch's length sets the
 * depth, and a sibling that each side searches first sets that side's end of the window. A last
 * move refutes every branch but the final one, so that they leave nothing behind but their entries.
 */
final class Spine {
  /** Stands for the depth where the spine does not fit the size, or would leave nodes unreached. */
  static final int TOO_LARGE = -1;

  /** The top node, and one node of each side for the window. */
  private static final int SHORTEST_PATH = 3;

  private static final int MOST_CALLS = 3;
  private static final int NO_SIBLING = INFINITY;

  private final SplitMix64 random;
  private final EvalRange evals;
  private final Features features;

  /** By call: the plies from the top, and the siblings' evals below its first and second node. */
  private final int[] lengths = new int[MOST_CALLS];

  private final int[][] siblings = new int[MOST_CALLS][2];
  private int colour;
  private int depth;
  private boolean refutes;

  Spine(SplitMix64 random, EvalRange evals, Features features) {
    this.random = random;
    this.evals = evals;
    this.features = features;
  }

  /** Fills a game, and returns the depth of the call on its top, or {@link #TOO_LARGE}. */
  int fold(FlatCase core, FlatGame game, int exactNodes) {
    plan(core);
    int calls = core.stepCount();
    int size = 1 + (refutes ? 1 : 0);
    for (int call = 0; call < calls; call++) {
      size += branchSize(call);
    }
    int surplus = exactNodes == 0 ? 0 : exactNodes - size - core.game().size();
    if (surplus < 0 || !reachesAll(core)) {
      return TOO_LARGE;
    }
    for (int above = surplus; above > 0; above--) {
      addForced(game, above % 2 == 0 ? colour : -colour, anyEval(), game.size() + 1);
    }
    int firstOfCore = surplus + size;
    game.addNode(colour, anyEval());
    for (int call = 0, branch = game.size(); call < calls; branch += branchSize(call++)) {
      game.addMove(branch);
    }

    for (int call = 0; call < calls; call++) {
      int refutation = refutes && call + 1 < calls ? firstOfCore - 1 : -1;
      addBranch(game, call, firstOfCore + callOf(core, call).node(), refutation);
    }
    if (refutes) {
      addRefutation(game, core.game().scoresMates());
    }
    addCore(game, core.game());
    game.measure();
    return depth + surplus;
  }

  /** A core has no other steps than calls. */
  private static Step.Call callOf(FlatCase core, int index) {
    return (Step.Call) core.step(index);
  }

  private static boolean reachesAll(FlatCase core) {
    for (int call = 0; call < core.stepCount(); call++) {
      if (callOf(core, call).node() == 0) {
        return true;
      }
    }
    return false;
  }

  private void plan(FlatCase core) {
    FlatGame game = core.game();
    Step.Call deepest = callOf(core, 0);
    for (int call = 1; call < core.stepCount(); call++) {
      deepest = callOf(core, call).depth() > deepest.depth() ? callOf(core, call) : deepest;
    }
    colour = -game.colour(deepest.node());
    depth = deepest.depth() + SHORTEST_PATH;
    refutes = !random.oneIn(4);
    for (int call = 0; call < core.stepCount(); call++) {
      Step.Call step = callOf(core, call);
      int length = depth - step.depth();
      // Turns alternate, so half of all depths cannot be had. Those go one down.
      boolean fits = (length % 2 == 0) == (game.colour(step.node()) == colour);
      lengths[call] = fits ? length : length + 1;
      boolean sameSide = game.colour(step.node()) == colour;
      siblings[call][0] = evalOf(game, step, sameSide ? step.beta() : step.alpha());
      siblings[call][1] = evalOf(game, step, sameSide ? step.alpha() : step.beta());
    }
  }

  private int evalOf(FlatGame game, Step.Call step, int windowEnd) {
    return Math.abs(windowEnd) > evals.limit() ? NO_SIBLING : game.colour(step.node()) * windowEnd;
  }

  private int branchSize(int call) {
    return lengths[call] - 1 + siblingSize(call, 0) + siblingSize(call, 1);
  }

  /** Where leaves are draws, a sibling keeps its eval only by forced moves up to the horizon. */
  private int siblingSize(int call, int level) {
    if (siblings[call][level] == NO_SIBLING) {
      return 0;
    }
    return features.has(Feature.DRAWS) ? depth - level : 1;
  }

  private void addBranch(FlatGame game, int call, int target, int refutation) {
    int side = -colour;
    for (int ply = 1; ply < lengths[call]; ply++, side = -side) {
      int siblingSize = ply <= 2 ? siblingSize(call, ply - 1) : 0;
      game.addNode(side, anyEval());
      if (siblingSize > 0) {
        game.addMove(game.size());
      }
      game.addMove(ply + 1 == lengths[call] ? target : game.size() + siblingSize);
      if (ply == 1 && refutation >= 0) {
        game.addMove(refutation);
      }
      if (siblingSize > 0) {
        addSibling(game, -side, siblings[call][ply - 1], siblingSize);
      }
    }
  }

  private void addSibling(FlatGame game, int firstSide, int eval, int size) {
    int side = firstSide;
    for (int left = size; left > 1; left--, side = -side) {
      addForced(game, side, eval, game.size() + 1);
    }
    game.addNode(side, features.has(Feature.DRAWS) ? 0 : eval);
  }

  private void addRefutation(FlatGame game, boolean asMate) {
    game.addNode(colour, -colour * evals.limit());
    if (asMate) {
      game.markMate(game.size() - 1);
    }
  }

  private static void addCore(FlatGame game, FlatGame core) {
    int first = game.size();
    for (int node = 0; node < core.size(); node++) {
      game.addNode(core.colour(node), core.eval(node));
      for (int edge = core.firstEdge(node); edge < core.endEdge(node); edge++) {
        game.addMove(first + core.target(edge), core.isCapture(edge));
      }
      if (core.isMated(node)) {
        game.markMate(first + node);
      }
    }
    if (core.scoresMates()) {
      game.scoreMates();
    }
  }

  private static void addForced(FlatGame game, int side, int eval, int child) {
    game.addNode(side, eval);
    game.addMove(child);
  }

  private int anyEval() {
    return evals.from((int) random.next());
  }
}
