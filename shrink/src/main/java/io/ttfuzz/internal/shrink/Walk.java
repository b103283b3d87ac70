package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Steps;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a local minimum. It wanders among failing cases of about the same size until it meets one
 * with a smaller shape. Its seed is fixed, so the same case always takes the same walk.
 */
final class Walk {
  /** Above this, single changes are too small a part of a case to add up to anything. */
  private static final int MOST_NODES = 32;

  private static final int TRIES_PER_SQUARED_NODE = 150;

  /** Of the walks that help, more than half have done so by then. */
  private static final int TRIES_IN_A_HURRY = 1000;

  private static final int SPARE_MOVES = 3;
  private static final int SPARE_STEPS = 1;
  private static final int SPARE_NODES = 1;

  /** A real search needs more of a game to write an entry than an injection does. */
  private static final int SPARE_NODES_TO_END_INJECTION = 3;

  private final SplitMix64 random = new SplitMix64(0);
  private final boolean mayAddCalls;

  Walk(boolean mayAddCalls) {
    this.mayAddCalls = mayAddCalls;
  }

  /** Returns a failing case with a smaller shape, or null if patience or the budget ran out. */
  @Nullable Case from(Case start, Candidates candidates) {
    int nodes = start.game().size();
    if (nodes > MOST_NODES || (nodes == 1 && start.steps().size() == 1)) {
      return null;
    }
    // Doubling leaves room for new values between the old ones.
    Case current =
        candidates.attempt(start, draft -> draft.changeValues(value -> 2 * value), any -> true);
    current = current == null ? start : current;
    int[] values = Values.distinct(current);
    Mutations mutations =
        new Mutations(random, values[0] - 2, values[values.length - 1] + 2, mayAddCalls);
    Size toBeat = new Size(start);
    int spareNodes =
        Steps.injections(start.steps()) > 0 ? SPARE_NODES_TO_END_INJECTION : SPARE_NODES;
    int reach = nodes + spareNodes;
    Edit wander = draft -> mutate(mutations, draft);
    Predicate<Case> isNear = candidate -> isNear(candidate, start, spareNodes);
    int patience = TRIES_PER_SQUARED_NODE * reach * reach;
    for (int tries = 0;
        tries < patience
            && (tries < TRIES_IN_A_HURRY || !candidates.isHurried())
            && candidates.allowWalkFrom(current);
        tries++) {
      Case next = candidates.attempt(current, wander, isNear);
      if (next != null && new Size(next).hasSmallerShapeThan(toBeat)) {
        return next;
      }
      current = next == null ? current : next;
    }
    return null;
  }

  private void mutate(Mutations mutations, Draft draft) {
    do {
      mutations.mutate(draft);
    } while (random.oneIn(3));
  }

  private static boolean isNear(Case candidate, Case start, int spareNodes) {
    return candidate.game().size() <= start.game().size() + spareNodes
        && candidate.steps().size() <= start.steps().size() + SPARE_STEPS
        && moves(candidate) <= moves(start) + spareNodes + SPARE_MOVES;
  }

  private static int moves(Case source) {
    return FlatGame.frozenCopy(source.game()).edgeCount();
  }
}
