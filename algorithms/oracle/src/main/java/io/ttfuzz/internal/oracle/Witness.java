package io.ttfuzz.internal.oracle;

import io.ttfuzz.internal.game.FlatGame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An expansion: a tree in which each node has all of its moves, or stands pat and has all of its
 * captures. Equal subtrees are one object, which keeps a witness small where the unfolded tree is
 * not.
 *
 * @param node the game's node
 * @param value the negamax value of this tree
 * @param standsPat whether the node's own score counts
 * @param children the subtrees by move, in move order; none where the expansion ends
 */
public record Witness(int node, int value, boolean standsPat, Map<Integer, Witness> children) {
  /** Builds an expansion that is worth a member of W(node, depth). */
  public static Witness build(Expansions expansions, int node, int depth, int value) {
    if (!expansions.contains(node, depth, value)) {
      throw new IllegalArgumentException("no expansion is worth " + value);
    }
    return new Builder(expansions).build(node, depth, value);
  }

  private record Goal(int node, int depth, int value) {}

  private static final class Builder {
    private static final int NONE = -1;

    private final Expansions expansions;
    private final FlatGame game;
    private final Map<Goal, Witness> built = new HashMap<>();

    Builder(Expansions expansions) {
      this.expansions = expansions;
      this.game = expansions.game();
    }

    Witness build(int node, int depth, int value) {
      Goal goal = new Goal(node, Math.max(depth, 0), value);
      Witness witness = built.get(goal);
      if (witness == null) {
        witness = expand(goal);
        built.put(goal, witness);
      }
      return witness;
    }

    private Witness expand(Goal goal) {
      int node = goal.node();
      int[] moves = IntStream.range(0, game.moveCount(node)).toArray();
      if (goal.depth() == 0 && goal.value() >= expansions.floorStandingPat(node)) {
        int[] captures =
            Arrays.stream(moves).filter(move -> game.isCaptureMove(node, move)).toArray();
        boolean isScore = goal.value() == game.score(node);
        int best = isScore ? NONE : bestMove(goal, captures);
        if (isScore || best != NONE) {
          return new Witness(node, goal.value(), true, children(goal, captures, best));
        }
      }
      return new Witness(node, goal.value(), false, children(goal, moves, bestMove(goal, moves)));
    }

    /** One move yields the value. The others yield no more, and stay unexpanded where they can. */
    private Map<Integer, Witness> children(Goal goal, int[] moves, int best) {
      Map<Integer, Witness> children = new TreeMap<>();
      int depth = goal.depth() - 1;
      for (int move : moves) {
        int child = game.child(goal.node(), move);
        int plain = expansions.reference(child, depth);
        int harmless =
            Ply.up(game, plain) <= goal.value() ? plain : expansions.highest(child, depth);
        children.put(
            move, build(child, depth, move == best ? Ply.down(game, goal.value()) : harmless));
      }
      return children;
    }

    private int bestMove(Goal goal, int[] moves) {
      int wanted = Ply.down(game, goal.value());
      int best = NONE;
      for (int move : moves) {
        int child = game.child(goal.node(), move);
        if (expansions.reference(child, goal.depth() - 1) == wanted) {
          return move;
        } else if (best == NONE && expansions.contains(child, goal.depth() - 1, wanted)) {
          best = move;
        }
      }
      return best;
    }
  }
}
