package io.ttfuzz.internal.shrink;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
  private static final int SPARE_PLIES = 4;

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

  public static Case withoutCaptures(Case source, int deeper) {
    Draft draft = new Draft(source);
    for (int[] moves : draft.children) {
      Arrays.setAll(moves, move -> Draft.target(moves[move]));
    }
    draft.changeDepths(depth -> depth + deeper);
    return whole(draft);
  }

  /**
   * Makes each mate a plain loss, the nearer the worse, or returns null if the evals leave no room.
   *
   * @param late whether the loss shows only one ply further down, as a mate at the horizon may
   */
  public @Nullable Case withoutMates(Case source, int largestEval, boolean late) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] plies = longestPaths(game);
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
        hold(draft, lost, loss);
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

  /** Ends the game at the furthest horizon, and gives each node its true value as its eval. */
  public Case withPerfectEvals(Case source) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] depths = greatestDepths(source);
    Draft draft = new Draft(source);
    for (int node = 0; node < game.size(); node++) {
      if (depths[node] <= 0) {
        draft.makeLeaf(node, game.eval(node));
      }
    }
    draft.steps.removeIf(step -> step instanceof Step.Store);
    Expansions truth = Oracle.of(whole(draft).game()).expansions();
    for (int node = 0; node < game.size(); node++) {
      draft.evals[node] = game.colour(node) * truth.outcome(node);
      if (draft.children[node].length == 0) {
        hold(draft, node, draft.evals[node]);
      }
    }
    return whole(draft);
  }

  /**
   * Gives a node a copy for each ply at which a call meets it, or returns null if those are many.
   */
  public static @Nullable Case splitByPly(Case source) {
    return split(source, true);
  }

  /** Gives a node a copy for each path to it, or returns null if those are many. */
  public static @Nullable Case unfolded(Game game, Step.Call call) {
    return split(new Case(game, List.of(call)), false);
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
        hold(draft, node, draft.evals[node]);
      }
    }
    return whole(draft);
  }

  private void hold(Draft draft, int leaf, int eval) {
    draft.makeLeaf(leaf, eval);
    int deepest =
        draft.steps.stream()
            .mapToInt(step -> step instanceof Step.Call call ? call.depth() : 0)
            .max()
            .orElse(0);
    int last = leaf;
    for (int plies = Math.min(deepest, NUMBERS / 2) + SPARE_PLIES;
        leavesAreDraws && eval != 0 && plies > 0;
        plies--) {
      int next = draft.addNode(-draft.colours[last], eval);
      draft.children[last] = new int[] {next};
      last = next;
    }
  }

  private record Copy(int node, int ply) {}

  private static @Nullable Case split(Case source, boolean sharesWithinPly) {
    Draft draft = new Draft(source);
    int first = draft.size();
    List<Copy> copies = new ArrayList<>();
    Map<Copy, Integer> numbers = new HashMap<>();
    ToIntFunction<Copy> numberOf =
        copy -> {
          if (!sharesWithinPly || !numbers.containsKey(copy)) {
            int node = copy.node();
            numbers.put(
                copy,
                draft.addNode(
                    draft.colours[node], draft.evals[node], draft.children[node].clone()));
            draft.mates.set(draft.size() - 1, draft.mates.get(node));
            copies.add(copy);
          }
          return requireNonNull(numbers.get(copy));
        };
    draft.steps.replaceAll(
        step ->
            Steps.hasNode(step)
                ? Steps.withNode(step, numberOf.applyAsInt(new Copy(Steps.node(step), 0)))
                : step);
    for (int next = 0; next < copies.size(); next++) {
      if (copies.size() > MOST_NODES) {
        return null;
      }
      int ply = copies.get(next).ply() + 1;
      int[] moves = draft.children[first + next];
      Arrays.setAll(
          moves,
          move ->
              Draft.redirected(
                  moves[move], numberOf.applyAsInt(new Copy(Draft.target(moves[move]), ply))));
    }
    return Rebuilder.build(draft, IntStream.range(first, draft.size()).toArray());
  }

  private static Case whole(Draft draft) {
    return Rebuilder.build(draft, IntStream.range(0, draft.size()).toArray());
  }

  private static int[] longestPaths(FlatGame game) {
    int[] plies = new int[game.size()];
    for (int node : parentsFirst(game)) {
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        plies[game.target(edge)] = Math.max(plies[game.target(edge)], plies[node] + 1);
      }
    }
    return plies;
  }

  private static int[] greatestDepths(Case source) {
    FlatGame game = FlatGame.frozenCopy(source.game());
    int[] depths = new int[game.size()];
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call) {
        depths[call.node()] = Math.max(depths[call.node()], call.depth());
      }
    }
    for (int node : parentsFirst(game)) {
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        depths[game.target(edge)] = Math.max(depths[game.target(edge)], depths[node] - 1);
      }
    }
    return depths;
  }

  private static List<Integer> parentsFirst(FlatGame game) {
    return IntStream.range(0, game.size())
        .boxed()
        .sorted(Comparator.comparing(node -> -game.height(node)))
        .toList();
  }
}
