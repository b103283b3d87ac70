package io.ttfuzz.internal.trees.figure;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.oracle.Witness;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a panel draws: the part of a game below a node, or an unfolded witness. Vertex 0 is the
 * root.
 */
public record Graph(List<Vertex> vertices) {
  private static final int MOST_VERTICES = 80;
  private static final int MOST_EDGES = 240;
  private static final int LONGEST_NAME = 14;

  /** A node as drawn. */
  public record Vertex(
      int node, String name, String eval, boolean white, boolean mate, List<Move> moves) {
    static Vertex of(Game game, int node, boolean mate) {
      return new Vertex(
          node,
          shortName(game, node),
          new Phrases(game).typeset(game.eval(node)) + (mate ? ", mate" : ""),
          game.colour(node) > 0,
          mate,
          new ArrayList<>());
    }
  }

  /**
   * A move as drawn.
   *
   * @param label its number if its node has others, after a cross if it is a capture
   */
  public record Move(int vertex, String label, boolean capture) {
    static Move of(Game game, int node, int move, int vertex) {
      boolean capture = game.isCaptureMove(node, move);
      return new Move(
          vertex, (capture ? "×" : "") + (game.moveCount(node) > 1 ? move + 1 : ""), capture);
    }
  }

  static String shortName(Game game, int node) {
    return Text.shorten(game.name(node), LONGEST_NAME);
  }

  /** Returns all that a node reaches, unless that is too large to read. */
  static Optional<Graph> below(Game game, int root) {
    List<Vertex> vertices = new ArrayList<>(List.of(Vertex.of(game, root, game.isMated(root))));
    Map<Integer, Integer> vertexOfNode = new HashMap<>(Map.of(root, 0));
    int edges = 0;
    for (int next = 0; next < vertices.size(); next++) {
      int node = vertices.get(next).node();
      for (int move = 0; move < game.moveCount(node); move++) {
        int child = game.child(node, move);
        if (vertexOfNode.putIfAbsent(child, vertices.size()) == null) {
          vertices.add(Vertex.of(game, child, game.isMated(child)));
        }
        vertices
            .get(next)
            .moves()
            .add(Move.of(game, node, move, requireNonNull(vertexOfNode.get(child))));
        if (++edges > MOST_EDGES || vertices.size() > MOST_VERTICES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Graph(vertices));
  }

  /** Returns a witness as a tree, unless that is too large to read. */
  static Optional<Graph> unfolded(Game game, Witness root, List<Witness> subtreeOfVertex) {
    List<Vertex> vertices = new ArrayList<>(List.of(vertex(game, root)));
    subtreeOfVertex.add(root);
    for (int next = 0; next < vertices.size(); next++) {
      Witness subtree = subtreeOfVertex.get(next);
      for (Map.Entry<Integer, Witness> child : subtree.children().entrySet()) {
        vertices
            .get(next)
            .moves()
            .add(Move.of(game, subtree.node(), child.getKey(), vertices.size()));
        vertices.add(vertex(game, child.getValue()));
        subtreeOfVertex.add(child.getValue());
        if (vertices.size() > MOST_VERTICES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Graph(vertices));
  }

  /** A mate at the horizon that a witness takes for its eval is drawn as any leaf. */
  private static Vertex vertex(Game game, Witness witness) {
    return Vertex.of(game, witness.node(), game.isMated(witness.node()) && !witness.standsPat());
  }
}
