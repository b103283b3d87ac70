package io.ttfuzz.internal.trees.figure;

import java.util.List;
import java.util.Set;

/**
 * One captioned drawing.
 *
 * @param caption a title, then the lines below it
 */
public record Panel(List<String> caption, Graph graph, Layout layout, Marks marks) {
  /** A vertex's move. */
  public record Edge(int vertex, int move) {}

  /** What stands out in a drawing, and what recedes. */
  public record Marks(
      Set<Integer> dottedVertices,
      Set<Edge> dottedEdges,
      Set<Edge> boldEdges,
      int doubleBorderNode) {}

  static final double CAPTION_FONT_SIZE = 12;
  static final double CAPTION_LINE_HEIGHT = 16;

  /** Returns the width with the caption. Prose runs narrower than a label's worst case. */
  double width() {
    double widest =
        caption.stream()
            .mapToDouble(line -> 0.95 * Layout.textWidth(line, CAPTION_FONT_SIZE))
            .max()
            .orElse(0);
    return Math.ceil(Math.max(layout.width(), widest));
  }
}
