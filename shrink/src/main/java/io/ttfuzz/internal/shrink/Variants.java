package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case without one of its features and otherwise alike, for experiments on what a failure needs.
 * Values are kept as far as they can be, or the failure might go only because they changed.
 */
public final class Variants {
  /** No variant has more nodes than about this. */
  private static final int MOST_NODES = 2000;

  private static final int NUMBERS = 64;

  /** How far past the deepest call a chain goes, to leave room for extensions. */
  private static final int SPARE_PLIES = 3;

  private final boolean leavesAreDraws;

  /**
   * Prepares for one search.
   *
   * @param leavesAreDraws whether it takes leaves for draws, so that only a chain of forced moves
   *     past the horizon can keep an eval
   */
  public Variants(boolean leavesAreDraws) {
    this.leavesAreDraws = leavesAreDraws;
  }

  public static Case withSteps(Case source, UnaryOperator<Step> change) {
    return new Case(source.game(), source.steps().stream().map(change).toList());
  }

  public static Case withCalls(Case source, UnaryOperator<Step.Call> change) {
    return withSteps(source, step -> step instanceof Step.Call call ? change.apply(call) : step);
  }

  public static Case withoutClocks(Case source) {
    return withCalls(source, call -> Steps.withStop(call, 0));
  }

  public static Case uncrowded(Case source) {
    return withSteps(source, step -> step instanceof Step.Resize ? new Step.Clear() : step);
  }

  public static Case withoutCaptures(Case source) {
    Draft draft = new Draft(source);
    for (int node = 0; node < draft.size(); node++) {
      int[] moves = draft.children[node];
      Arrays.setAll(moves, move -> Draft.target(moves[move]));
    }
    return whole(draft);
  }

  /** Empties the table before each call. */
  public static Case forgetful(Case source) {
    return new Case(
        source.game(),
        source.steps().stream()
            .flatMap(
                step ->
                    step instanceof Step.Call ? Stream.of(new Step.Clear(), step) : Stream.of(step))
            .toList());
  }

  /** Puts the moves of each node in the order of their worth in the whole game. */
  public static Case bestFirst(Case source) {
    Expansions truth = Oracle.of(source.game()).expansions();
    Draft draft = new Draft(source);
    for (int node = 0; node < draft.size(); node++) {
      draft.children[node] =
          Arrays.stream(draft.children[node])
              .boxed()
              .sorted(Comparator.comparing(move -> truth.outcome(Draft.target(move))))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return whole(draft);
  }

  /**
   * Makes each mate a plain loss, the nearer the worse, or returns null if the evals leave no room.
   *
   * @param late whether the loss shows only one ply further down, as a mate at the horizon may
   */
  public @Nullable Case withoutMates(Case source, int largestEval, boolean late) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] plies = handedDown(game, new int[game.size()], 1);
    if (Values.largestMagnitude(source) + Arrays.stream(plies).max().orElse(0) >= largestEval) {
      return null;
    }
    Draft draft = new Draft(source);
    for (int node = 0; node < game.size(); node++) {

      if (game.isMated(node)) {
        int loss = -game.colour(node) * (largestEval - plies[node]);
        int lost = late ? draft.addNode(-game.colour(node), loss) : node;
        draft.mates.clear(node);
        draft.children[node] = late ? new int[] {lost} : new int[0];
        hold(draft, lost, loss, deepest(source));
      }
    }
    draft.steps.removeIf(step -> step instanceof Step.Store);
    for (int index = 0; index < draft.steps.size(); index++) {
      if (draft.steps.get(index) instanceof Step.Call call) {
        IntUnaryOperator plain =
            end ->
                Mates.isMateValue(game, end)
                    ? Integer.signum(end)
                        * (largestEval - plies[call.node()] - Mates.MATE + Math.abs(end))
                    : end;
        int alpha = plain.applyAsInt(call.alpha());
        draft.setWindow(index, alpha, Math.max(alpha + 1, plain.applyAsInt(call.beta())));
      }
    }
    return whole(draft);
  }

  /**
   * Makes the depth of a search of no account. The game ends at the furthest horizon of its calls,
   * but for its captures, and each node above that gets its true value as its eval. It must have no
   * mates.
   */
  public Case withPerfectEvals(Case source) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] depths = greatestDepths(source);
    int[] values = new int[game.size()];
    Draft draft = new Draft(source);
    draft.steps.removeIf(step -> step instanceof Step.Store);
    List<Integer> order = parentsFirst(game);
    for (int place = order.size() - 1; place >= 0; place--) {
      int node = order.get(place);
      boolean atHorizon = depths[node] <= 0;
      int[] moves =
          Arrays.stream(draft.children[node])
              .filter(move -> !atHorizon || move != Draft.target(move))
              .toArray();
      int best =
          Arrays.stream(moves)
              .map(move -> -values[Draft.target(move)])
              .max()
              .orElse(game.score(node));
      values[node] = atHorizon ? Math.max(best, game.score(node)) : best;
      draft.children[node] = moves;
      if (moves.length == 0) {
        hold(draft, node, game.eval(node), depths[node]);
      } else if (!atHorizon) {
        draft.evals[node] = game.colour(node) * best;
      }
    }
    return whole(draft);
  }

  /** Gives the nodes other numbers, among unreached ones. */
  public static Case renumbered(Case source, long seed) {
    Draft draft = new Draft(source);
    while (draft.size() < NUMBERS) {
      draft.addNode(1, 0);
    }
    int[] order = new int[draft.size()];
    SplitMix64 random = new SplitMix64(seed);
    for (int node = 0; node < order.length; node++) {
      int place = random.below(node + 1);
      order[node] = order[place];
      order[place] = node;
    }
    return Rebuilder.build(draft, order);
  }

  /** Makes all leaves but mates keep their evals, even for a search that takes them for draws. */
  public Case withLeavesHeld(Case source) {
    Draft draft = new Draft(source);
    for (int node = 0; node < source.game().size(); node++) {
      if (source.game().moveCount(node) == 0 && !source.game().isMated(node)) {
        hold(draft, node, draft.evals[node], deepest(source));
      }
    }
    return whole(draft);
  }

  private static int deepest(Case source) {
    return source.steps().stream()
        .mapToInt(step -> step instanceof Step.Call call ? call.depth() : 0)
        .max()
        .orElse(0);
  }

  /** Makes a node keep an eval in any search of at most some depth. */
  private void hold(Draft draft, int leaf, int eval, int depth) {
    draft.makeLeaf(leaf, eval);
    int last = leaf;
    for (int plies = Math.min(depth, NUMBERS / 2) + SPARE_PLIES;
        leavesAreDraws && eval != 0 && plies > 0;
        plies--) {
      int next = draft.addNode(-draft.colours[last], eval);
      draft.children[last] = new int[] {next};
      last = next;
    }
  }

  /** Gives a node a copy for each step and each path to it, or returns null if those are many. */
  public static @Nullable Case unfolded(Case source) {
    Draft draft = new Draft(source);
    int first = draft.size();
    IntUnaryOperator copy =
        node -> {
          int added =
              draft.addNode(draft.colours[node], draft.evals[node], draft.children[node].clone());
          draft.mates.set(added, draft.mates.get(node));
          return added;
        };
    draft.steps.replaceAll(
        step ->
            Steps.hasNode(step) ? Steps.withNode(step, copy.applyAsInt(Steps.node(step))) : step);
    for (int next = first; next < draft.size(); next++) {
      if (draft.size() - first > MOST_NODES) {
        return null;
      }
      int[] moves = draft.children[next];
      Arrays.setAll(
          moves, move -> Draft.redirected(moves[move], copy.applyAsInt(Draft.target(moves[move]))));
    }
    return Rebuilder.build(draft, IntStream.range(first, draft.size()).toArray());
  }

  private static Case whole(Draft draft) {
    return Rebuilder.build(draft, IntStream.range(0, draft.size()).toArray());
  }

  /** Raises each node's number to that of any parent plus a step. */
  private static int[] handedDown(FlatGame game, int[] numbers, int step) {
    for (int node : parentsFirst(game)) {
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        numbers[game.target(edge)] = Math.max(numbers[game.target(edge)], numbers[node] + step);
      }
    }
    return numbers;
  }

  /** Returns the greatest depth that any call has left at each node, and 0 past its horizon. */
  public static int[] greatestDepths(Case source) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] depths = new int[game.size()];
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call) {
        depths[call.node()] = Math.max(depths[call.node()], call.depth());
      }
    }
    return handedDown(game, depths, -1);
  }

  private static List<Integer> parentsFirst(FlatGame game) {
    return IntStream.range(0, game.size())
        .boxed()
        .sorted(Comparator.comparing(node -> -game.height(node)))
        .toList();
  }
}
