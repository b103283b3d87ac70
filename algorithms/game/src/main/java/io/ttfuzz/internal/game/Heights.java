package io.ttfuzz.internal.game;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.text.Text;
import java.util.Arrays;

/** Measures a game whose nodes come in any order. It does not recurse, since files can be deep. */
final class Heights {
  private Heights() {}

  /** Fills in each node's longest path to a leaf, or throws if there is a cycle. */
  static void measure(Game game, int[] heights) {
    int size = game.size();
    Arrays.fill(heights, 0, size, -1);
    int[] path = new int[size];
    int[] nextMove = new int[size];
    boolean[] entered = new boolean[size];
    for (int start = 0; start < size; start++) {
      int top = entered[start] ? -1 : 0;
      path[0] = start;
      entered[start] = true;
      while (top >= 0) {
        int node = path[top];
        if (nextMove[node] == game.moveCount(node)) {
          heights[node] = overChildren(game, heights, node);
          top--;
          continue;
        }
        int child = game.child(node, nextMove[node]++);
        if (!entered[child]) {
          entered[child] = true;
          path[++top] = child;
        } else if (heights[child] < 0) {
          throw cycle(game, node, child);
        }
      }
    }
  }

  private static int overChildren(Game game, int[] heights, int node) {
    int height = 0;
    for (int move = 0; move < game.moveCount(node); move++) {
      height = Math.max(height, heights[game.child(node, move)] + 1);
    }
    return height;
  }

  private static GameShapeException cycle(Game game, int node, int child) {
    String from = Text.quote(game.name(node));
    String to = Text.quote(game.name(child));
    return new GameShapeException(
        node, "cycle: the move from " + from + " to " + to + " leads back to " + from);
  }
}
