package io.ttfuzz.internal.owngame.planted;

import io.ttfuzz.game.Game;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fail-soft alpha-beta with a table, in any shape and with any planted bug. Its values are the
 * referee's ranks.
 */
final class PlantedSearch {
  private static final int INFINITY = Game.INFINITY;

  record Entry(
      int node, int depth, int value, boolean isLower, boolean isUpper, boolean isTie, int move) {}

  private final NumberedRegion region;
  private final @Nullable Entry[] table;
  private final List<Entry> stored = new ArrayList<>();
  private Shape shape = Shape.PLAIN;
  private @Nullable PlantedBug bug;
  private int visits;
  private int rootMove;

  PlantedSearch(NumberedRegion region) {
    this.region = region;
    table = new Entry[region.scores.length];
  }

  /** Starts a case on an empty table. Without a bug, the search is sound. */
  void begin(Shape newShape, @Nullable PlantedBug newBug) {
    shape = newShape;
    bug = newBug;
    visits = 0;
    forget();
  }

  int call(int node, int depth) {
    if (shape.root == Shape.Root.FORGETS) {
      forget();
    }
    for (int less = 1; less < depth && shape.root == Shape.Root.DEEPENS; less++) {
      search(node, less, -INFINITY, INFINITY, true);
    }
    return search(node, depth, -INFINITY, INFINITY, true);
  }

  /** Returns the best move of the last call, by its place among the names. */
  int rootMove() {
    return rootMove;
  }

  /** Returns the nodes that the case has visited. */
  int visits() {
    return visits;
  }

  List<Entry> entries() {
    return stored.stream().filter(entry -> entry.equals(table[entry.node()])).toList();
  }

  private int search(int node, int depth, int alpha, int beta, boolean isRoot) {
    visits++;
    int[] moves = region.moves[shape.order.ordinal()][node];
    if (depth == 0 || moves.length == 0) {
      return region.scores[node];
    }
    Entry entry = table[node];
    if (entry != null
        && (!isRoot || shape.root == Shape.Root.PROBES)
        && settles(entry, depth, alpha, beta)) {
      rootMove = entry.move();
      return entry.value();
    }
    int best = -INFINITY;
    int bestMove = moves[0];
    int first = entry != null && shape.root == Shape.Root.DEEPENS ? entry.move() : 0;
    for (int place = 0; place < moves.length && best < beta; place++) {
      int move = moves[place == 0 ? first : place <= first ? place - 1 : place];
      int child = region.children[node][move];
      int raised =
          isRoot && shape.root == Shape.Root.OPENS_THE_WINDOW ? alpha : Math.max(alpha, best);
      int value =
          region.white[child] == region.white[node]
              ? search(child, depth - 1, raised, beta, false)
              : -search(child, depth - 1, -beta, -raised, false);
      bestMove = value > best ? move : bestMove;
      best = Math.max(best, value);
    }
    int tie = bug == PlantedBug.TIE_AS_EXACT ? 1 : 0;
    Entry found =
        new Entry(
            node,
            depth,
            best,
            best - tie >= beta,
            best + tie <= alpha,
            best == alpha || best == beta,
            bestMove);
    table[node] = found;
    stored.add(found);
    rootMove = bestMove;
    return best;
  }

  private boolean settles(Entry entry, int depth, int alpha, int beta) {
    boolean isOpposite = bug == PlantedBug.OPPOSITE_BOUND;
    return entry.depth() + (bug == PlantedBug.TOO_SHALLOW ? 1 : 0) >= depth
        && (!(isOpposite ? entry.isUpper() : entry.isLower())
            || entry.value() >= beta
            || bug == PlantedBug.LOWER_AS_EXACT)
        && (!(isOpposite ? entry.isLower() : entry.isUpper())
            || entry.value() <= alpha
            || bug == PlantedBug.UPPER_AS_EXACT);
  }

  private void forget() {
    stored.forEach(entry -> table[entry.node()] = null);
    stored.clear();
  }
}
