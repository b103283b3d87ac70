package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.List;

/**
 * Builds a game in layers of alternating colour. Narrow layers make paths meet, and moves that skip
 * two layers make them meet at different plies, where a table returns deeper results than asked
 * for.
 */
final class LayeredGame {
  private static final int MOST_MOVES = 8;

  /**
   * No call's unfolded tree has more leaves than this, so that a search without a table, or an
   * engine in a slow language, cannot be taken for a hanging one.
   */
  private static final int MOST_LEAVES = 1 << 13;

  /** The deepest call that stays within {@link #MOST_LEAVES}, by the most moves of a node. */
  private static final int[] SAFE_DEPTHS = {13, 13, 13, 8, 6, 5, 5, 4, 4};

  /** Layers widen as needed to keep the game near this many plies. */
  private static final int USUAL_MOST_PLIES = 20;

  record Shape(int leastWidth, int mostWidth, int leastMoves, int mostMoves) {}

  static final List<Shape> SHAPES =
      List.of(
          new Shape(1, 2, 1, 2),
          new Shape(1, 3, 1, 3),
          new Shape(2, 2, 1, 2),
          new Shape(2, 3, 1, 2),
          new Shape(2, 3, 2, 2),
          new Shape(2, 3, 2, 3),
          new Shape(3, 4, 2, 3),
          new Shape(2, 8, 1, MOST_MOVES));

  /** Fewer forced moves, which make no cutoffs and so no bounds. */
  static final List<Shape> BUSHY_SHAPES =
      List.of(
          new Shape(1, 3, 1, 3),
          new Shape(2, 3, 1, 2),
          new Shape(2, 3, 2, 2),
          new Shape(3, 4, 2, 2),
          new Shape(3, 5, 2, 2),
          new Shape(2, 3, 2, 3),
          new Shape(3, 4, 2, 3),
          new Shape(2, 8, 1, MOST_MOVES));

  private static final int[] USUAL_SIZES = {
    4, 6, 8, 10, 12, 12, 14, 16, 16, 18, 20, 24, 28, 32, 36, 48
  };

  /**
   * In sixteenths: how often a node with a move to spare skips layers, and how often a node ends
   * the game early.
   */
  private static final int[] SKIP_RATES = {0, 3, 5, 6, 8, 8, 10, 14};

  private static final int[] EARLY_END_RATES = {0, 0, 0, 2};

  private final SplitMix64 random;
  private final EvalRange evals;

  private final int[] layerStarts = new int[64];
  private int[] leaves = new int[64];

  private final List<Shape> shapes;
  private Shape shape;
  private int layers;
  private int skipRate;
  private int earlyEndRate;
  private boolean repeatsMoves;

  private int safeDepth;

  LayeredGame(SplitMix64 random, EvalRange evals, List<Shape> shapes) {
    this.shapes = shapes;
    this.shape = shapes.get(0);
    this.random = random;
    this.evals = evals;
  }

  /** Builds a game in which node 0 reaches all others. */
  void build(FlatGame game, int exactNodes) {
    int nodes = exactNodes > 0 ? exactNodes : random.pick(USUAL_SIZES) + random.below(2);
    shape = shapes.get(random.below(shapes.size()));
    skipRate = random.pick(SKIP_RATES);
    earlyEndRate = random.pick(EARLY_END_RATES);
    repeatsMoves = random.oneIn(8);
    layOut(nodes);
    int colour = random.oneIn(4) ? -1 : 1;
    game.reserve(nodes, nodes * MOST_MOVES + 1);
    int edges = 0;
    for (int layer = 0; layer + 1 < layers; layer++) {
      edges = addLayer(game, layer, colour, edges);
      colour = -colour;
    }
    for (int node = layerStarts[layers - 1]; node < nodes; node++) {
      game.setNode(node, colour, evals.from((int) random.next()), edges);
    }
    game.setCounts(nodes, edges);
    game.measure();
    int byBranching = SAFE_DEPTHS[shape.mostMoves()];
    safeDepth = layers - 1 <= byBranching || unfoldsSmall(game) ? Limits.PLIES : byBranching;
  }

  /** Returns the greatest depth that a call may have. */
  int safeDepth() {
    return safeDepth;
  }

  private void layOut(int nodes) {
    int leastWidth = Math.max(shape.leastWidth(), nodes / USUAL_MOST_PLIES);
    int spread = shape.mostWidth() - shape.leastWidth();
    int width = 1;
    layers = 1;
    layerStarts[1] = 1;
    while (layerStarts[layers] < nodes) {
      width = Math.min(leastWidth + random.below(spread + 1), width * shape.mostMoves());
      layerStarts[layers + 1] = Math.min(nodes, layerStarts[layers] + width);
      layers++;
    }
  }

  /**
   * Adds a layer, and returns the number of edges so far. Its nodes share out the next layer among
   * them, which makes every node reachable. A node's moves lead to a run of neighbours around its
   * share, so that wide layers transpose too, and one more may skip two layers. The choices are
   * arithmetic on random bits, since branches on them would cost more than all the rest.
   */
  private int addLayer(FlatGame game, int layer, int colour, int firstEdge) {
    int first = layerStarts[layer];
    int next = layerStarts[layer + 1];
    int nextWidth = width(layer + 1);
    int room = repeatsMoves ? MOST_MOVES : nextWidth;
    int skipping = layer + 3 < layers ? skipRate : 0;
    int evenShare = nextWidth / (next - first);
    int leftOver = nextWidth - evenShare * (next - first);
    int leastMoves = shape.leastMoves();
    int choicesOfMoves = shape.mostMoves() - leastMoves + 1;
    int firstFar = layerStarts[layer + 3];
    int farWidth = width(layer + 3);
    int firstShare = 0;
    int edge = firstEdge;
    for (int node = first; node < next; node++) {
      long bits = random.next();
      game.setNode(node, colour, evals.from((int) random.next()), edge);
      int share = evenShare + less(node - first, leftOver);
      int goesOn = 1 - less(pick(bits, 0, 16), earlyEndRate);
      int wanted = goesOn * (leastMoves + pick(bits, 1, choicesOfMoves));
      int skips = less(pick(bits, 2, 16), skipping) & less(share, wanted);
      int near = Math.max(share, Math.min(wanted - skips, room));
      int count = near + skips;
      int lead = pick(bits, 3, Math.min(near, nextWidth) - share + 1);
      int child = wrap(wrap(firstShare, nextWidth) + nextWidth - lead, nextWidth);
      // The moves are dealt round their places, from a random one and in either direction.
      int place = pick(bits, 4, count);
      int stride = 1 + pick(bits, 5, 2) * (count - 2);
      for (int left = near; left != 0; left--) {
        game.setEdge(edge + place, node, next + child);
        child = wrap(child + 1, nextWidth);
        place = wrap(place + stride, count);
      }
      // Without a skip this lands past the node's edges, where the next node writes over it.
      int far = firstFar + pick(bits, 6, farWidth);
      game.setEdge(edge + count + skips * (place - count), node, far);
      edge += count;
      firstShare += share;
    }
    return edge;
  }

  private static int wrap(int place, int length) {
    int past = place - length;
    return past + (length & (past >> (Integer.SIZE - 1)));
  }

  private int width(int layer) {
    return layerStarts[layer + 1] - layerStarts[layer];
  }

  /** Scales one of the bytes of a draw to a number below the bound. */
  private static int pick(long bits, int whichByte, int bound) {
    return (((int) (bits >>> (Byte.SIZE * whichByte)) & 0xFF) * bound) >>> Byte.SIZE;
  }

  /** Returns 1 if the first is less than the second, and 0 otherwise. */
  private static int less(int first, int second) {
    return (first - second) >>> (Integer.SIZE - 1);
  }

  private boolean unfoldsSmall(FlatGame game) {
    if (leaves.length < game.size()) {
      leaves = new int[game.size()];
    }
    for (int node = game.size() - 1; node >= 0; node--) {
      int count = 0;
      for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
        count += leaves[game.target(edge)];
      }
      if (count > MOST_LEAVES) {
        return false;
      }
      leaves[node] = Math.max(count, 1);
    }
    return true;
  }
}
