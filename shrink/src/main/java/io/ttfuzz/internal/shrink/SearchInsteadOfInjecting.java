package io.ttfuzz.internal.shrink;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Limits;
import java.util.List;

/** Has real calls write what a step injected, which shows that the failure can arise by itself. */
final class SearchInsteadOfInjecting implements Pass {
  @Override
  public void propose(Case source, List<Edit> edits) {
    for (int index = 0; index < source.steps().size(); index++) {
      if (source.steps().get(index) instanceof Step.Store store) {
        propose(source.game(), index, store, edits);
      }
    }
  }

  private static void propose(Game game, int index, Step.Store store, List<Edit> edits) {
    int node = store.node();
    int value = Math.max(1 - INFINITY, Math.min(INFINITY - 1, store.entry().value()));
    int[][] windows = {{value - 1, value}, {value, value + 1}, {-INFINITY, INFINITY}};
    int depth = Math.min(store.entry().depth(), Limits.PLIES);
    edits.add(
        draft -> {
          // A first move worth the bound makes a null window write it, even at what was a leaf.
          int colour = game.colour(node);
          if (game.moveCount(node) == 0) {
            draft.splice(node, 0, 0, draft.addNode(-colour, game.eval(node)));
          }
          draft.splice(node, 0, 0, draft.addNode(-colour, colour * value));
          draft.steps.set(index, new Step.Call(node, value - 1, value, Math.max(depth, 1), 0));
        });
    for (int[] window : windows) {
      for (int extra : new int[] {0, 1, 2, game.size()}) {
        Step call = new Step.Call(node, window[0], window[1], depth + extra, 0);
        edits.add(draft -> draft.steps.set(index, call));
        // An entry whose witness goes beyond its depth needs a deeper entry below it first.
        for (int move = 0; move < game.moveCount(node); move++) {
          for (int[] inner : windows) {
            Step deeper =
                new Step.Call(game.child(node, move), -inner[1], -inner[0], game.size(), 0);
            edits.add(
                draft -> {
                  draft.steps.set(index, call);
                  draft.steps.add(index, deeper);
                });
          }
        }
      }
    }
  }
}
