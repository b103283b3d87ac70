package io.ttfuzz.internal.casefile;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the lines that mark mates and captures in a game that is not yet frozen. */
final class Marks {
  static final String MATE = "@mate";
  static final String CAPTURE = "@capture";

  private final NodeLines nodes;
  private final FlatGame game;

  /** By node, the edge to each of its children. One stands for all that lead to that child. */
  private final Map<Integer, Map<Integer, Integer>> edges = new HashMap<>();

  Marks(NodeLines nodes, FlatGame game) {
    this.nodes = nodes;
    this.game = game;
  }

  static boolean isOne(Line line) {
    String first = line.words().get(0);
    return first.equalsIgnoreCase(MATE) || first.equalsIgnoreCase(CAPTURE);
  }

  void apply(Line line) {
    List<String> names = line.words().subList(1, line.words().size());
    if (line.words().get(0).equalsIgnoreCase(MATE)) {
      markMates(line, names);
    } else {
      markCaptures(line, names);
    }
  }

  private void markMates(Line line, List<String> names) {
    if (names.isEmpty()) {
      throw line.error("@mate needs the names of nodes without moves");
    }
    for (String name : names) {
      int node = nodes.number(line, name);
      if (game.moveCount(node) > 0) {
        throw line.error(Text.quote(name) + " has moves, so it is no mate");
      }
      game.markMate(node);
    }
  }

  private void markCaptures(Line line, List<String> names) {
    if (names.size() < 2) {
      throw line.error("@capture needs a node's name, and then the children that it captures to");
    }
    int node = nodes.number(line, names.get(0));
    Map<Integer, Integer> edgeTo = edges.computeIfAbsent(node, this::edgesByChild);
    for (String name : names.subList(1, names.size())) {
      Integer edge = edgeTo.get(nodes.number(line, name));
      if (edge == null) {
        throw line.error(
            "no move leads from " + Text.quote(names.get(0)) + " to " + Text.quote(name));
      }
      game.markCapture(edge);
    }
  }

  private Map<Integer, Integer> edgesByChild(int node) {
    Map<Integer, Integer> edgeTo = new HashMap<>();
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      edgeTo.put(game.target(edge), edge);
    }
    return edgeTo;
  }
}
