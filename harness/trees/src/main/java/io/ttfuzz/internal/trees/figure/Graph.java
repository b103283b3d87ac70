package io.ttfuzz.internal.trees.figure;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.oracle.Witness;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What a drawing shows: a game, its part below a node, or an unfolded witness. */
public record Graph(List<Vertex> vertices) {
  private static final int MOST_VERTICES = 80;
  private static final int MOST_EDGES = 240;
  private static final int LONGEST_NAME = 14;

  /** A node as drawn. It is dotted if it is not visited, and doubled if its entry is to blame. */
  public record Vertex(
      int node,
      String fullName,
      String eval,
      boolean white,
      boolean mate,
      boolean dotted,
      boolean doubled,
      List<Move> moves) {
    static Vertex of(Game game, int node, boolean mate, boolean dotted, boolean doubled) {
      String eval = new Phrases(game).typeset(game.eval(node)) + (mate ? ", mate" : "");
      return new Vertex(
          node,
          game.name(node),
          eval,
          game.colour(node) > 0,
          mate,
          dotted,
          doubled,
          new ArrayList<>());
    }

    public String name() {
      return shortened(fullName);
    }
  }

  /**
   * A move as drawn. It is bold if it is best play.
   *
   * @param label its number if its node has others, after a cross if it is a capture
   */
  public record Move(int vertex, String label, boolean capture, boolean dotted, boolean bold) {
    static Move of(Game game, int node, int move, int vertex, boolean dotted, boolean bold) {
      boolean capture = game.isCaptureMove(node, move);
      String label = (capture ? "×" : "") + (game.moveCount(node) > 1 ? move + 1 : "");
      return new Move(vertex, label, capture, dotted, bold);
    }
  }

  /** Tells which nodes a search came to, and which of their moves it made. */
  record Visits(IntPredicate node, BiPredicate<Integer, Integer> move) {
    static final Visits ALL = new Visits(node -> true, (node, move) -> true);
  }

  static String shortened(String name) {
    return Text.shorten(name, LONGEST_NAME);
  }

  /** Returns a whole game, however large. Its vertices have the numbers of their nodes. */
  static Graph whole(Game game, Visits visits, int blamed) {
    return of(game, IntStream.range(0, game.size()).boxed().toList(), node -> node, visits, blamed);
  }

  /** Returns all that a node reaches, unless that is too large to read. */
  static Optional<Graph> below(Game game, int root, Visits visits, int blamed) {
    List<Integer> nodes = new ArrayList<>(List.of(root));
    for (int next = 0, edges = 0; next < nodes.size(); next++) {
      int node = nodes.get(next);
      for (int move = 0; move < game.moveCount(node); move++) {
        if (!nodes.contains(game.child(node, move))) {
          nodes.add(game.child(node, move));
        }
        if (++edges > MOST_EDGES || nodes.size() > MOST_VERTICES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(of(game, nodes, nodes::indexOf, visits, blamed));
  }

  private static Graph of(
      Game game, List<Integer> nodes, IntUnaryOperator vertexOf, Visits visits, int blamed) {
    List<Vertex> vertices = new ArrayList<>();
    for (int node : nodes) {
      Vertex vertex =
          Vertex.of(game, node, game.isMated(node), !visits.node.test(node), node == blamed);
      for (int move = 0; move < game.moveCount(node); move++) {
        int child = vertexOf.applyAsInt(game.child(node, move));
        vertex.moves.add(Move.of(game, node, move, child, !visits.move.test(node, move), false));
      }
      vertices.add(vertex);
    }
    return new Graph(vertices);
  }

  /** Returns a witness as a tree, unless that is too large to read. */
  static Optional<Graph> unfolded(Game game, Witness root) {
    List<Witness> subtrees = new ArrayList<>(List.of(root));
    List<Vertex> vertices = new ArrayList<>();
    int endOfBestPlay = 0;
    for (int next = 0; next < subtrees.size() && subtrees.size() <= MOST_VERTICES; next++) {
      Witness subtree = subtrees.get(next);
      int node = subtree.node();
      // A mate at the horizon that a witness takes for its eval is drawn as any leaf.
      vertices.add(Vertex.of(game, node, game.isMated(node) && !subtree.standsPat(), false, false));
      for (Map.Entry<Integer, Witness> child : subtree.children().entrySet()) {
        boolean isBest =
            next == endOfBestPlay && Ply.up(game, child.getValue().value()) == subtree.value();
        endOfBestPlay = isBest ? subtrees.size() : endOfBestPlay;
        vertices
            .get(next)
            .moves
            .add(Move.of(game, node, child.getKey(), subtrees.size(), false, isBest));
        subtrees.add(child.getValue());
      }
    }
    return subtrees.size() > MOST_VERTICES ? Optional.empty() : Optional.of(new Graph(vertices));
  }
}
