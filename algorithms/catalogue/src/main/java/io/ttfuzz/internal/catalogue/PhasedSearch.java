package io.ttfuzz.internal.catalogue;

import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;

/** The shape of the paper's Algorithm 3: table lookup, negamax search, table update. */
record PhasedSearch(Lookup lookup, MoveLoop loop, Update update) implements Algorithm {
  static final PhasedSearch TTW =
      new PhasedSearch(Lookup.CUT_OFF, MoveLoop.FAIL_SOFT, Update.BY_ORIGINAL_ALPHA);

  static final PhasedSearch TTM =
      new PhasedSearch(Lookup.NARROW, MoveLoop.FISHBURN, Update.keepDeeper(Update.BY_WINDOW));

  /** {@link #TTW} under a name of its own, so that the JIT compiles it with its phases fixed. */
  static int ttw(Machine machine, int node, int alpha, int beta, int depth) {
    return TTW.visit(machine, node, alpha, beta, depth);
  }

  static int ttm(Machine machine, int node, int alpha, int beta, int depth) {
    return TTM.visit(machine, node, alpha, beta, depth);
  }

  static PhasedSearch withoutTable(MoveLoop loop) {
    return new PhasedSearch(Lookup.NONE, loop, Update.NONE);
  }

  PhasedSearch withLookup(Lookup other) {
    return new PhasedSearch(other, loop, update);
  }

  PhasedSearch withLoop(MoveLoop other) {
    return new PhasedSearch(lookup, other, update);
  }

  PhasedSearch withUpdate(Update other) {
    return new PhasedSearch(lookup, loop, other);
  }

  @Override
  public int visit(Machine machine, int node, int alpha0, int beta0, int depth) {
    long window = lookup.apply(machine, node, alpha0, beta0, depth);
    int alpha = Window.alpha(window);
    int beta = Window.beta(window);
    if (alpha >= beta) {
      machine.countCutoff(node, depth);
      return alpha;
    }

    if (Math.min(depth, machine.game().height(node)) == 0) {
      return loop.leaf(machine.game().score(node), alpha, beta);
    }
    int value = loop.search(machine, node, alpha, beta, depth);

    update.apply(machine, node, value, depth, alpha0, alpha, beta);
    return value;
  }
}
