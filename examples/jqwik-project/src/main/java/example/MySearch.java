package example;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Game;
import io.ttfuzz.search.SearchContext;
import io.ttfuzz.search.TableSearch;

/** A search on ttfuzz's table, which gets injected entries, entry checks and a full listing. */
public class MySearch implements TableSearch {
  @Override
  public int search(SearchContext context, int node, int alpha, int beta, int depth) {
    Entry entry = context.probe(node);
    if (entry != null && entry.depth() >= depth && settles(entry, alpha, beta)) {
      return entry.value();
    }
    Game game = context.game();
    if (depth == 0 || game.moveCount(node) == 0) {
      return game.score(node);
    }

    int best = -Game.INFINITY;
    for (int move = 0; move < game.moveCount(node) && best < beta; move++) {
      int value = -context.search(game.child(node, move), -beta, -Math.max(alpha, best), depth - 1);
      if (value > best) {
        best = value;
        context.bestMove(move);
      }
    }

    context.store(node, best, depth, flag(best, alpha, beta));
    return best;
  }

  protected Flag flag(int value, int alpha, int beta) {
    return value <= alpha ? Flag.UPPER : value >= beta ? Flag.LOWER : Flag.EXACT;
  }

  private static boolean settles(Entry entry, int alpha, int beta) {
    return switch (entry.flag()) {
      case EXACT -> true;
      case LOWER -> entry.value() >= beta;
      case UPPER -> entry.value() <= alpha;
    };
  }
}
