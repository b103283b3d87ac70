package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Steps;

/** Random small changes, of which some grow a case. {@link Walk} strings them together. */
final class Mutations {
  private final SplitMix64 random;
  private final int lowestValue;
  private final int highestValue;
  private final boolean mayAddCalls;

  Mutations(SplitMix64 random, int lowestValue, int highestValue, boolean mayAddCalls) {
    this.random = random;
    this.lowestValue = lowestValue;
    this.highestValue = highestValue;
    this.mayAddCalls = mayAddCalls;
  }

  void mutate(Draft draft) {
    int node = random.below(draft.size());
    int step = random.below(draft.steps.size());
    FlatGame game = FlatGame.frozenCopy(draft.original);
    if (game.scoresMates() && random.oneIn(12)) {
      changeMate(draft, node, step);
      return;
    } else if (game.captureCount() > 0 && random.oneIn(12) && draft.children[node].length > 0) {
      draft.children[node][random.below(draft.children[node].length)] ^= Draft.CAPTURE;
      return;
    } else if (draft.steps.get(step) instanceof Step.Call call
        && call.stop() > 0
        && random.oneIn(8)) {
      draft.hurryClocks(random.between(-2, 2));
      return;
    }
    switch (random.below(16)) {
      case 0, 1, 2, 3 -> draft.evals[node] = value();
      case 4 -> draft.merge(node, nodeOfColour(draft, draft.colours[node]));
      case 5, 6 -> dropMove(draft, node);
      case 7 -> addMove(draft, node, nodeOfColour(draft, -draft.colours[node]));
      case 8, 9 -> redirectMove(draft, node, nodeOfColour(draft, -draft.colours[node]));
      case 10 -> unshare(draft, node);
      case 11 -> swapMoves(draft.children[node]);
      case 12 -> draft.changeDepth(step, depth -> depth + random.between(-2, 2));
      case 13 -> changeWindow(draft, step);
      case 14 -> moveStep(draft, step, node);
      default -> changeSteps(draft, step, node);
    }
  }

  private void changeMate(Draft draft, int node, int step) {
    if (random.oneIn(3)) {
      draft.shortenMates(step, random.between(-2, 2));
    } else {
      draft.makeLeaf(node, draft.evals[node]);
      draft.mates.flip(node);
    }
  }

  private int value() {
    return random.between(lowestValue, highestValue);
  }

  /** Returns a node of the colour; a new leaf if the one drawn has no next of that colour. */
  private int nodeOfColour(Draft draft, int colour) {
    int start = random.below(draft.size());
    for (int offset = 0; offset < draft.size(); offset++) {
      int node = (start + offset) % draft.size();
      if (draft.colours[node] == colour) {
        return node;
      }
    }
    return draft.addNode(colour, value());
  }

  private void dropMove(Draft draft, int node) {
    if (draft.children[node].length > 0) {
      int move = random.below(draft.children[node].length);
      draft.splice(node, move, move + 1);
    }
  }

  private void addMove(Draft draft, int node, int child) {
    int place = random.below(draft.children[node].length + 1);
    draft.splice(node, place, place, child);
  }

  private void redirectMove(Draft draft, int node, int child) {
    dropMove(draft, node);
    addMove(draft, node, child);
  }

  /** Gives a move a copy of its child, which can then change on its own. */
  private void unshare(Draft draft, int node) {
    int[] moves = draft.children[node];
    if (moves.length == 0) {
      addMove(draft, node, draft.addNode(-draft.colours[node], value()));
      return;
    }
    int move = random.below(moves.length);
    int child = Draft.target(moves[move]);
    int copy =
        draft.addNode(draft.colours[child], draft.evals[child], draft.children[child].clone());
    draft.mates.set(copy, draft.mates.get(child));
    moves[move] = Draft.redirected(moves[move], copy);
  }

  private void swapMoves(int[] moves) {
    if (moves.length > 1) {
      int move = random.between(1, moves.length - 1);
      int first = moves[move - 1];
      moves[move - 1] = moves[move];
      moves[move] = first;
    }
  }

  private void changeWindow(Draft draft, int step) {
    if (draft.steps.get(step) instanceof Step.Call call) {
      int bound = draft.colours[call.node()] * value();
      switch (random.below(4)) {
        case 0 -> draft.setWindow(step, bound, Math.max(call.beta(), bound + 1));
        case 1 -> draft.setWindow(step, Math.min(call.alpha(), bound - 1), bound);
        case 2 -> draft.setWindow(step, -INFINITY, call.beta());
        default -> draft.setWindow(step, call.alpha(), INFINITY);
      }
    } else {
      draft.changeStepValues(step, old -> value());
    }
  }

  private static void moveStep(Draft draft, int step, int node) {
    if (Steps.hasNode(draft.steps.get(step))) {
      draft.moveStep(step, node);
    }
  }

  private void changeSteps(Draft draft, int step, int node) {
    if (draft.steps.get(step) instanceof Step.Store store) {
      int depth = Math.min(store.entry().depth(), Limits.PLIES) + random.below(3);
      draft.steps.set(step, new Step.Call(store.node(), -INFINITY, INFINITY, depth, 0));
      changeWindow(draft, step);
    } else if (draft.steps.size() > 1 && random.oneIn(2)) {
      draft.steps.remove(step);
    } else if (mayAddCalls) {
      draft.steps.add(
          step, new Step.Call(node, -INFINITY, INFINITY, random.between(1, draft.size()), 0));
      changeWindow(draft, step);
    }
  }
}
