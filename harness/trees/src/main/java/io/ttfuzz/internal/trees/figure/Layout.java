package io.ttfuzz.internal.trees.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a graph's parts go, in pixels from the top left. */
public record Layout(double width, double height, List<Oval> ovals, List<Route> routes) {
  static final double OVAL_HEIGHT = 28;
  static final double BADGE_RADIUS = 6;
  static final double ARROW_LENGTH = 7;

  /** A position. */
  public record Point(double x, double y) {}

  /** A vertex, by its centre and half its width. */
  public record Oval(double x, double y, double radius) {}

  /** A cubic curve that goes on from the last point. */
  public record Bend(Point leaving, Point arriving, Point end) {}

  /**
   * A move's arrow.
   *
   * @param badge where its label stands; null if it has none
   * @param tip the point of the arrowhead, whose base is the end of the last bend
   */
  public record Route(
      int vertex, int move, Point start, List<Bend> bends, @Nullable Point badge, Point tip) {}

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
