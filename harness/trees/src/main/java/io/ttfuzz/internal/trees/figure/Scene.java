package io.ttfuzz.internal.trees.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Panels side by side. */
public record Scene(
    double width, double height, String description, List<Placed> panels, List<Caption> captions) {
  private static final double GAP = 24;
  private static final double FONT_SIZE = 12;
  private static final double LINE_HEIGHT = 16;

  /** A drawing, and where its top left corner is. */
  public record Placed(Layout layout, Layout.Point corner) {}

  /** A centred line of text. */
  public record Caption(Layout.Point at, String text, boolean title) {}

  public static Scene of(List<Panel> panels, boolean withCaptions) {
    List<Placed> placed = new ArrayList<>();
    List<Caption> captions = new ArrayList<>();
    double bottom = panels.stream().mapToDouble(panel -> panel.layout().height()).max().orElse(0);
    double height = bottom;
    double right = -GAP;
    for (Panel panel : panels) {
      Layout layout = panel.layout();
      List<String> lines = withCaptions ? panel.caption() : List.of();
      // Prose runs narrower than a label's worst case.
      double width =
          lines.stream()
              .mapToDouble(line -> Math.ceil(0.95 * Layout.textWidth(line, FONT_SIZE)))
              .reduce(layout.width(), Math::max);
      double centre = right + GAP + width / 2;
      placed.add(
          new Placed(
              layout, new Layout.Point(centre - layout.width() / 2, bottom - layout.height())));
      for (int line = 0; line < lines.size(); line++) {
        double y = bottom + (line + 1) * LINE_HEIGHT;
        captions.add(new Caption(new Layout.Point(centre, y), lines.get(line), line == 0));
        height = Math.max(height, y + LINE_HEIGHT);
      }
      right += GAP + width;
    }
    String description =
        panels.stream()
            .map(panel -> String.join("; ", panel.caption()))
            .collect(Collectors.joining(". "));
    return new Scene(right, height, description, placed, captions);
  }
}
