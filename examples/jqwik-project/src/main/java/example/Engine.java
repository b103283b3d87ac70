package example;

import java.util.HashMap;
import java.util.Map;

/** An engine as they usually are: it plays and undoes moves, and keeps a table of its own. */
public final class Engine {
  private record Bounds(int depth, int atLeast, int atMost) {}

  private static final int INFINITE = 30_000;

  private final Map<Long, Bounds> table = new HashMap<>();

  public int search(Position position, int alpha, int beta, int depth) {
    Bounds known = table.get(position.key());
    if (known != null && known.depth() >= depth) {
      if (known.atLeast() >= beta || known.atLeast() == known.atMost()) {
        return known.atLeast();
      } else if (known.atMost() <= alpha) {
        return known.atMost();
      }
    }
    if (depth == 0 || position.moveCount() == 0) {
      return position.evaluate();
    }

    int best = -INFINITE;
    for (int move = 0; move < position.moveCount() && best < beta; move++) {
      position.play(move);
      best = Math.max(best, -search(position, -beta, -Math.max(alpha, best), depth - 1));
      position.undo();
    }

    table.put(
        position.key(),
        new Bounds(depth, best > alpha ? best : -INFINITE, best < beta ? best : INFINITE));
    return best;
  }
}
