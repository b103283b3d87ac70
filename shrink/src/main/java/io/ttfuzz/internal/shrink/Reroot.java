package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import java.util.BitSet;
import java.util.List;

/** Starts calls one move further down, where the failure may really lie. */
final class Reroot implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    Game game = source.game();
    BitSet roots = new BitSet();
    for (Step step : source.steps()) {
      if (step instanceof Step.Call call) {
        roots.set(call.node());
      }
    }
    for (int root : roots.stream().toArray()) {
      for (int move = 0; move < game.moveCount(root); move++) {
        int child = game.child(root, move);
        edits.add(draft -> descendAll(draft, root, child));
      }
    }
    for (int index = 0; index < source.steps().size(); index++) {
      if (source.steps().get(index) instanceof Step.Call call) {
        int step = index;
        for (int move = 0; move < game.moveCount(call.node()); move++) {
          int child = game.child(call.node(), move);
          edits.add(draft -> descend(draft, step, child));
        }
      }
    }
  }

  private static void descendAll(Draft draft, int root, int child) {
    for (int index = 0; index < draft.steps.size(); index++) {
      if (draft.steps.get(index) instanceof Step.Call call && call.node() == root) {
        descend(draft, index, child);
      }
    }
  }

  private static void descend(Draft draft, int index, int child) {
    draft.moveStep(index, child);
    draft.changeDepth(index, depth -> depth - 1);
    draft.shortenMates(index, 1);
  }
}
