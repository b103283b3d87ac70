package io.ttfuzz.internal.oracle;

import io.ttfuzz.internal.game.FlatGame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An expansion: a tree in which each node has all of its moves or none. Equal subtrees are one
 * object, which keeps a witness small where the unfolded tree is not.
 *
 * @param node the game's node
 * @param value the negamax value of this tree
 * @param children the subtrees in move order; none where the expansion ends
 */
public record Witness(int node, int value, List<Witness> children) {
  /** Builds an expansion that is worth a member of W(node, depth). */
  public static Witness build(Expansions expansions, int node, int depth, int value) {
    if (!expansions.contains(node, depth, value)) {
      throw new IllegalArgumentException("no expansion is worth " + value);
    }
    return new Builder(expansions).build(node, depth, value);
  }

  private record Goal(int node, int depth, int value) {}

  private static final class Builder {
    private final Expansions expansions;
    private final Map<Goal, Witness> built = new HashMap<>();

    Builder(Expansions expansions) {
      this.expansions = expansions;
    }

    Witness build(int node, int depth, int value) {
      Goal goal = new Goal(node, Math.max(depth, 0), value);
      Witness witness = built.get(goal);
      if (witness == null) {
        boolean ends = expansions.mayStop(node, depth) && expansions.game().score(node) == value;
        witness = new Witness(node, value, ends ? List.of() : children(node, depth, value));
        built.put(goal, witness);
      }
      return witness;
    }

    /** One move yields the value. The others yield no more, and stay unexpanded where they can. */
    private List<Witness> children(int node, int depth, int value) {
      FlatGame game = expansions.game();
      int best = bestMove(node, depth, value);
      List<Witness> children = new ArrayList<>();
      for (int move = 0; move < game.moveCount(node); move++) {
        int child = game.child(node, move);
        int plain = expansions.reference(child, depth - 1);
        int harmless = -plain <= value ? plain : expansions.highest(child, depth - 1);
        children.add(build(child, depth - 1, move == best ? -value : harmless));
      }
      return List.copyOf(children);
    }

    private int bestMove(int node, int depth, int value) {
      FlatGame game = expansions.game();
      int best = -1;
      for (int move = 0; move < game.moveCount(node); move++) {
        int child = game.child(node, move);
        if (expansions.reference(child, depth - 1) == -value) {
          return move;
        } else if (best < 0 && expansions.contains(child, depth - 1, -value)) {
          best = move;
        }
      }
      return best;
    }
  }
}
