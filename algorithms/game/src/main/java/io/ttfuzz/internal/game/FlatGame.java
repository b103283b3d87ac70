package io.ttfuzz.internal.game;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A game in flat int arrays. A worker refills one instance for every case; a case holds a frozen
 * one.
 *
 * <p>The moves of all nodes stand in one array. A node's run from {@link #firstEdge} to {@link
 * #endEdge}, which spares inner loops a lookup per move.
 */
public final class FlatGame implements Game {
  private static final int LETTERS = 26;

  private int size;
  private int[] colours;
  private int[] scores;
  private int[] heights;
  private int[] firstEdges;
  private int[] sources;
  private int[] targets;
  private int edges;
  private final BitSet mates = new BitSet();
  private final BitSet captures = new BitSet();
  private boolean scoresMates;
  private @Nullable List<String> names;
  private boolean parentsFirst;
  private boolean frozen;

  public FlatGame(int expectedNodes, int expectedEdges) {
    colours = new int[expectedNodes + 1];
    scores = new int[expectedNodes + 1];
    heights = new int[expectedNodes + 1];
    firstEdges = new int[expectedNodes + 2];
    sources = new int[expectedEdges + 1];
    targets = new int[expectedEdges + 1];
  }

  /** Returns the game as a checked one that never changes; itself, if it already is. */
  public static FlatGame frozenCopy(Game game) {
    if (game instanceof FlatGame flat && flat.frozen) {
      return flat;
    }
    Limits.requireRange("the number of nodes", game.size(), 1, Limits.NODES);
    FlatGame copy = new FlatGame(game.size(), game.size());
    List<String> names = new ArrayList<>();
    for (int node = 0; node < game.size(); node++) {
      Limits.requireRange("an eval", game.eval(node), 1 - INFINITY, INFINITY - 1);
      copy.addNode(game.colour(node) > 0 ? 1 : -1, game.eval(node));
      names.add(game.name(node));
      for (int move = 0; move < game.moveCount(node); move++) {
        Limits.requireRange("a child", game.child(node, move), 0, game.size() - 1);
        copy.addMove(game.child(node, move), game.isCaptureMove(node, move));
      }
      if (game.isMated(node)) {
        copy.markMate(node);
      }
    }
    NodeNames.requireWritable(names);
    copy.setNames(names);
    copy.scoresMates |= Mates.scoredIn(game);
    return copy.freeze();
  }

  public void clear() {
    if (frozen) {
      throw new IllegalStateException("a frozen game cannot be refilled");
    }
    size = 0;
    edges = 0;
    mates.clear();
    captures.clear();
    scoresMates = false;
  }

  public void addNode(int colour, int eval) {
    reserve(size + 1, edges);
    setNode(size, colour, eval, edges);
    setCounts(size + 1, edges);
  }

  /** Adds a move to the node that was added last. */
  public void addMove(int child) {
    reserve(size, edges + 1);
    setEdge(edges, size - 1, child);
    setCounts(size, edges + 1);
  }

  public void addMove(int child, boolean capture) {
    if (capture) {
      markCapture(edges);
    }
    addMove(child);
  }

  public void markMate(int node) {
    mates.set(node);
    scoreMates();
  }

  public void markCapture(int edge) {
    captures.set(edge);
  }

  /** Has numbers near infinity read as {@link Mates mate values}, even if no node is a mate. */
  public void scoreMates() {
    scoresMates = true;
  }

  /** Makes room for a caller that keeps the counts itself, as the generator does for speed. */
  public void reserve(int nodeCount, int edgeCount) {
    if (nodeCount > colours.length || edgeCount > targets.length) {
      grow(nodeCount, edgeCount);
    }
  }

  private void grow(int nodeCount, int edgeCount) {
    if (nodeCount > colours.length) {
      colours = Arrays.copyOf(colours, 2 * nodeCount);
      scores = Arrays.copyOf(scores, 2 * nodeCount);
      heights = Arrays.copyOf(heights, 2 * nodeCount);
      firstEdges = Arrays.copyOf(firstEdges, 2 * nodeCount + 1);
    }
    if (edgeCount > targets.length) {
      sources = Arrays.copyOf(sources, 2 * edgeCount);
      targets = Arrays.copyOf(targets, 2 * edgeCount);
    }
  }

  public void setNode(int node, int colour, int eval, int firstEdge) {
    colours[node] = colour;
    scores[node] = colour * eval;
    heights[node] = 0;
    firstEdges[node] = firstEdge;
  }

  public void setEdge(int edge, int node, int child) {
    sources[edge] = node;
    targets[edge] = child;
  }

  public void setCounts(int nodeCount, int edgeCount) {
    size = nodeCount;
    edges = edgeCount;
    firstEdges[size] = edges;
  }

  public void setNames(List<String> nodeNames) {
    names = List.copyOf(nodeNames);
  }

  /** Computes the heights, once all nodes are there. Quick if every move leads to a later node. */
  public void measure() {
    parentsFirst = true;
    for (int edge = edges - 1; edge >= 0; edge--) {
      int node = sources[edge];
      if (targets[edge] <= node) {
        Heights.measure(this, heights);
        parentsFirst = false;
        return;
      }
      heights[node] = Math.max(heights[node], heights[targets[edge]] + 1);
    }
  }

  /** Checks the game's shape and ends its building. */
  public FlatGame freeze() {
    measure();
    for (int node = 0; node < size; node++) {
      if (heights[node] > Limits.PLIES) {
        throw new GameShapeException(
            node,
            Text.format(
                "the game is %,d plies deep; the limit is %d", heights[node], Limits.PLIES));
      }
      requireRoomForMates(node);
      for (int edge = firstEdges[node]; edge < firstEdges[node + 1]; edge++) {
        if (colours[targets[edge]] == colours[node]) {
          throw sameSideTwice(node, targets[edge]);
        }
      }
    }
    spreadCaptures();
    frozen = true;
    return this;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int colour(int node) {
    return colours[node];
  }

  @Override
  public int eval(int node) {
    return colours[node] * scores[node];
  }

  @Override
  public int score(int node) {
    return scores[node];
  }

  @Override
  public int moveCount(int node) {
    return firstEdges[node + 1] - firstEdges[node];
  }

  @Override
  public int child(int node, int move) {
    return targets[firstEdges[node] + Objects.checkIndex(move, moveCount(node))];
  }

  @Override
  public boolean isMated(int node) {
    return mates.get(node);
  }

  @Override
  public boolean isCaptureMove(int node, int move) {
    return captures.get(firstEdges[node] + Objects.checkIndex(move, moveCount(node)));
  }

  public boolean isCapture(int edge) {
    return captures.get(edge);
  }

  public boolean scoresMates() {
    return scoresMates;
  }

  public int mateCount() {
    return mates.isEmpty() ? 0 : mates.cardinality();
  }

  public int captureCount() {
    return captures.isEmpty() ? 0 : captures.cardinality();
  }

  @Override
  public String name(int node) {
    if (names != null) {
      return names.get(node);
    }
    return node < LETTERS ? String.valueOf((char) ('a' + node)) : "n" + node;
  }

  /** Returns the length of the longest path from the node to a leaf. */
  public int height(int node) {
    return heights[node];
  }

  /** Tells whether every move leads to a later node. */
  public boolean hasParentsFirst() {
    return parentsFirst;
  }

  public int edgeCount() {
    return edges;
  }

  public int firstEdge(int node) {
    return firstEdges[node];
  }

  public int endEdge(int node) {
    return firstEdges[node + 1];
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** A case file names a capture by its child, so moves that lead to one node are all alike. */
  private void spreadCaptures() {
    BitSet captured = new BitSet();
    for (int edge = captures.nextSetBit(0); edge >= 0; ) {
      int node = sources[edge];
      for (int own = firstEdge(node); own < endEdge(node); own++) {
        captured.set(targets[own], captured.get(targets[own]) || captures.get(own));
      }
      for (int own = firstEdge(node); own < endEdge(node); own++) {
        captures.set(own, captured.get(targets[own]));
      }
      captured.clear();
      edge = captures.nextSetBit(endEdge(node));
    }
  }

  private void requireRoomForMates(int node) {
    if (isMated(node) && moveCount(node) > 0) {
      throw new GameShapeException(node, Text.quote(name(node)) + " has moves, so it is no mate");
    } else if (scoresMates && Math.abs(scores[node]) > Mates.LARGEST_EVAL) {
      throw new GameShapeException(
          node,
          Text.format(
              "beside mate values, the eval of %s must stay within %,d of 0",
              Text.quote(name(node)), Mates.LARGEST_EVAL));
    }
  }

  private GameShapeException sameSideTwice(int node, int child) {
    return new GameShapeException(
        node,
        Text.format(
            "two moves in a row by %s: %s and its child %s have the same colour, but turns must alternate",
            colours[node] > 0 ? "White" : "Black",
            Text.quote(name(node)),
            Text.quote(name(child))));
  }
}
