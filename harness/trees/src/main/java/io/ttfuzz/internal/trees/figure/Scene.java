package io.ttfuzz.internal.trees.figure;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Panels side by side as plain shapes with final coordinates, which SVG and TikZ both draw. */
public record Scene(
    String width,
    String height,
    String description,
    List<Node> nodes,
    List<Arrow> arrows,
    List<Caption> captions) {
  private static final double GAP = 24;
  private static final double ARROW_HALF_WIDTH = 2.6;
  private static final double SECOND_BORDER = 3;

  /** An oval. {@code outer} is its second border, if it has one. */
  public record Node(
      Spot at,
      Spot radii,
      List<Spot> outer,
      String name,
      String eval,
      boolean white,
      boolean mate,
      boolean dotted) {}

  /** A move. {@code badge} is where its label stands, if it has one. */
  public record Arrow(
      Spot start,
      List<Curve> curves,
      List<Spot> head,
      List<Spot> badge,
      String label,
      boolean capture,
      boolean dotted,
      boolean bold) {}

  /** A cubic curve. */
  public record Curve(Spot leaving, Spot arriving, Spot end) {}

  /** A centred line of text. */
  public record Caption(Spot at, String text, boolean title) {}

  /** Two numbers, rounded for writing. */
  public record Spot(String x, String y) {
    static Spot of(double x, double y) {
      return new Spot(rounded(x), rounded(y));
    }

    static Spot of(Layout.Point point, Layout.Point origin) {
      return of(origin.x() + point.x(), origin.y() + point.y());
    }
  }

  public static Scene of(List<Panel> panels, boolean withCaptions) {
    List<Node> nodes = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    List<Caption> captions = new ArrayList<>();
    double drawingHeight =
        panels.stream().mapToDouble(panel -> panel.layout().height()).max().orElse(0);
    double height = drawingHeight;
    double right = -GAP;
    for (Panel panel : panels) {
      double width = withCaptions ? panel.width() : panel.layout().width();
      double centre = right + GAP + width / 2;
      Layout.Point origin =
          new Layout.Point(
              centre - panel.layout().width() / 2, drawingHeight - panel.layout().height());
      for (int vertex = 0; vertex < panel.graph().vertices().size(); vertex++) {
        nodes.add(node(panel, vertex, origin));
      }
      panel.layout().routes().forEach(route -> arrows.add(arrow(panel, route, origin)));
      for (int line = 0; withCaptions && line < panel.caption().size(); line++) {
        double y = drawingHeight + (line + 1) * Panel.CAPTION_LINE_HEIGHT;
        captions.add(new Caption(Spot.of(centre, y), panel.caption().get(line), line == 0));
        height = Math.max(height, y + Panel.CAPTION_LINE_HEIGHT);
      }
      right += GAP + width;
    }
    String description =
        panels.stream().map(panel -> String.join("; ", panel.caption())).collect(joining(". "));
    return new Scene(rounded(right), rounded(height), description, nodes, arrows, captions);
  }

  private static Node node(Panel panel, int index, Layout.Point origin) {
    Graph.Vertex vertex = panel.graph().vertices().get(index);
    Layout.Oval oval = panel.layout().ovals().get(index);
    Spot radii = Spot.of(oval.radius(), Layout.OVAL_HEIGHT / 2);
    boolean doubled = vertex.node() == panel.marks().doubleBorderNode();
    return new Node(
        Spot.of(new Layout.Point(oval.x(), oval.y()), origin),
        doubled
            ? Spot.of(oval.radius() - SECOND_BORDER, Layout.OVAL_HEIGHT / 2 - SECOND_BORDER)
            : radii,
        doubled ? List.of(radii) : List.of(),
        vertex.name(),
        vertex.eval(),
        vertex.white(),
        vertex.mate(),
        panel.marks().dottedVertices().contains(index));
  }

  private static Arrow arrow(Panel panel, Layout.Route route, Layout.Point origin) {
    Panel.Marks marks = panel.marks();
    Graph.Move move = panel.graph().vertices().get(route.vertex()).moves().get(route.move());
    Panel.Edge edge = new Panel.Edge(route.vertex(), route.move());
    Layout.Point base = route.bends().get(route.bends().size() - 1).end();
    double acrossX = (route.tip().y() - base.y()) * ARROW_HALF_WIDTH / Layout.ARROW_LENGTH;
    double acrossY = (base.x() - route.tip().x()) * ARROW_HALF_WIDTH / Layout.ARROW_LENGTH;
    return new Arrow(
        Spot.of(route.start(), origin),
        route.bends().stream()
            .map(
                bend ->
                    new Curve(
                        Spot.of(bend.leaving(), origin),
                        Spot.of(bend.arriving(), origin),
                        Spot.of(bend.end(), origin)))
            .toList(),
        List.of(
            Spot.of(route.tip(), origin),
            Spot.of(new Layout.Point(base.x() - acrossX, base.y() - acrossY), origin),
            Spot.of(new Layout.Point(base.x() + acrossX, base.y() + acrossY), origin)),
        route.badge() == null ? List.of() : List.of(Spot.of(route.badge(), origin)),
        move.label(),
        move.capture(),
        marks.dottedEdges().contains(edge),
        marks.boldEdges().contains(edge));
  }

  private static String rounded(double number) {
    return BigDecimal.valueOf(Math.round(number * 10), 1).stripTrailingZeros().toPlainString();
  }
}
