package io.ttfuzz.internal.figure;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Witness;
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

  /** A node as drawn, with the vertices that its moves lead to. */
  public record Vertex(int node, String name, int eval, boolean white, List<Integer> children) {
    static Vertex of(Game game, int node) {
      return new Vertex(
          node,
          Text.shorten(game.name(node), LONGEST_NAME),
          game.eval(node),
          game.colour(node) > 0,
          new ArrayList<>());
    }
  }

  /** Returns all that a node reaches, unless that is too large to read. */
  static Optional<Graph> below(Game game, int root) {
    List<Vertex> vertices = new ArrayList<>(List.of(Vertex.of(game, root)));
    Map<Integer, Integer> vertexOfNode = new HashMap<>(Map.of(root, 0));
    int edges = 0;
    for (int next = 0; next < vertices.size(); next++) {
      int node = vertices.get(next).node();
      for (int move = 0; move < game.moveCount(node); move++) {
        int child = game.child(node, move);
        if (vertexOfNode.putIfAbsent(child, vertices.size()) == null) {
          vertices.add(Vertex.of(game, child));
        }
        vertices.get(next).children().add(requireNonNull(vertexOfNode.get(child)));
        if (++edges > MOST_EDGES || vertices.size() > MOST_VERTICES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Graph(vertices));
  }

  /** Returns a witness as a tree, unless that is too large to read. */
  static Optional<Graph> unfolded(Game game, Witness root, List<Witness> subtreeOfVertex) {
    List<Vertex> vertices = new ArrayList<>(List.of(Vertex.of(game, root.node())));
    subtreeOfVertex.add(root);
    for (int next = 0; next < vertices.size(); next++) {
      for (Witness child : subtreeOfVertex.get(next).children().values()) {
        vertices.get(next).children().add(vertices.size());
        vertices.add(Vertex.of(game, child.node()));
        subtreeOfVertex.add(child);
        if (vertices.size() > MOST_VERTICES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Graph(vertices));
  }
}
