package io.ttfuzz.internal.trees.figure;

import java.util.List;

/** A graph as plain shapes, in pixels from the top left, which SVG and TikZ both draw. */
public record Layout(double width, double height, List<Oval> ovals, List<Arrow> arrows) {
  static final double OVAL_HEIGHT = 28;
  private static final double SECOND_BORDER = 3;

  /** A position, or two radii. */
  public record Point(double x, double y) {}

  /** A vertex, by its centre and half its width. */
  public record Oval(Graph.Vertex vertex, Point at, double radius) {
    public Point outerRadii() {
      return new Point(radius, OVAL_HEIGHT / 2);
    }

    public Point radii() {
      double inset = vertex.doubled() ? SECOND_BORDER : 0;
      return new Point(radius - inset, OVAL_HEIGHT / 2 - inset);
    }
  }

  /** A cubic curve that goes on from the last point. */
  public record Curve(Point leaving, Point arriving, Point end) {}

  /** A move. {@code badge} is where its label stands. */
  public record Arrow(
      Graph.Move move, Point start, List<Curve> curves, List<Point> head, Point badge) {}

  /** Returns a width that text stays within, in any common font. */
  static double textWidth(String text, double fontSize) {
    return fontSize
        * text.codePoints()
            .mapToDouble(
                c ->
                    c > 0x2E7F
                        ? 1.15
                        : "WMmw@%".indexOf(c) >= 0 ? 0.95 : Character.isUpperCase(c) ? 0.75 : 0.6)
            .sum();
  }
}
