package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns edits into valid cases. It drops nodes that no step reaches, and it refuses a case in which
 * an injected entry has lost its witness.
 */
final class Rebuilder {
  /** Engines are promised evals within this, so shrinking never leaves it for larger ones. */
  private static final int SAFE_MAGNITUDE = 100;

  private final Oracle oracle = new Oracle();
  private final int largestValue;
  private final int largestEval;

  Rebuilder(Case original) {
    largestValue = Math.max(SAFE_MAGNITUDE, Values.largestMagnitude(original));
    largestEval = Math.max(SAFE_MAGNITUDE, largestEval(original.game()));
  }

  /**
   * Returns the edited case, or null if it is no valid case.
   *
   * @param renumber whether to number the nodes canonically, or to keep their order
   */
  @Nullable Case apply(Case source, Edit edit, boolean renumber) {
    Draft draft = new Draft(source);
    try {
      edit.apply(draft);
      int[] order = canonicalOrder(draft);
      if (order == null) {
        return null;
      } else if (!renumber) {
        Arrays.sort(order);
      }
      Case result = build(draft, order);
      return isFair(result) ? result : null;
    } catch (IllegalArgumentException emptyWindowOrOverLimit) {
      return null;
    }
  }

  private boolean isFair(Case candidate) {
    if (Values.largestMagnitude(candidate) > largestValue
        || largestEval(candidate.game()) > largestEval) {
      return false;
    } else if (Steps.injections(candidate.steps()) == 0) {
      return true;
    }
    oracle.load(FlatGame.frozenCopy(candidate.game()));
    return oracle.firstInvalidInjection(candidate.steps()) < 0;
  }

  private static int largestEval(Game game) {
    int largest = 0;
    for (int node = 0; node < game.size(); node++) {
      largest = Math.max(largest, Math.abs(game.eval(node)));
    }
    return largest;
  }

  /** Lists the reachable nodes, parents first and in move order; null if they hold a cycle. */
  private static int @Nullable [] canonicalOrder(Draft draft) {
    int[] queue = new int[draft.size()];
    int[] parents = new int[draft.size()];
    boolean[] reached = new boolean[draft.size()];
    int count = 0;
    for (Step step : draft.steps) {
      if (Steps.hasNode(step) && !reached[Steps.node(step)]) {
        reached[Steps.node(step)] = true;
        queue[count++] = Steps.node(step);
      }
    }
    for (int next = 0; next < count; next++) {
      for (int move : draft.children[queue[next]]) {
        int child = Draft.target(move);
        parents[child]++;
        if (!reached[child]) {
          reached[child] = true;
          queue[count++] = child;
        }
      }
    }
    int[] order = new int[count];
    int placed = 0;
    for (int next = 0; next < count; next++) {
      if (parents[queue[next]] == 0) {
        order[placed++] = queue[next];
      }
    }
    for (int next = 0; next < placed; next++) {
      for (int move : draft.children[order[next]]) {
        int child = Draft.target(move);
        if (--parents[child] == 0) {
          order[placed++] = child;
        }
      }
    }
    return count > 0 && placed == count ? order : null;
  }

  /**
   * Returns the case of a draft's nodes in the given order, which must hold all that are reached.
   */
  static Case build(Draft draft, int[] order) {
    int[] numbers = new int[draft.size()];
    for (int place = 0; place < order.length; place++) {
      numbers[order[place]] = place;
    }
    FlatGame game = new FlatGame(order.length, 2 * order.length);
    for (int node : order) {
      Limits.requireRange("an eval", draft.evals[node], 1 - INFINITY, INFINITY - 1);
      game.addNode(draft.colours[node], draft.evals[node]);
      for (int move : draft.children[node]) {
        game.addMove(numbers[Draft.target(move)], move != Draft.target(move));
      }
      if (draft.mates.get(node) && draft.children[node].length == 0) {
        game.markMate(numbers[node]);
      }
    }
    if (Mates.scoredIn(draft.original)) {
      game.scoreMates();
    }
    draft.steps.replaceAll(
        step -> Steps.hasNode(step) ? Steps.withNode(step, numbers[Steps.node(step)]) : step);
    return new Case(game.freeze(), draft.steps);
  }
}
