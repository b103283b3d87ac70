package io.ttfuzz.internal.trees.figure;

import io.ttfuzz.internal.trees.figure.Layout.Arrow;
import io.ttfuzz.internal.trees.figure.Layout.Curve;
import io.ttfuzz.internal.trees.figure.Layout.Oval;
import io.ttfuzz.internal.trees.figure.Layout.Point;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Lays a graph out with ELK. A shared node cannot stand in move order for all of its parents, so
 * moves leave each node from left to right through numbered ports. The numbers lie inside the box
 * that ELK keeps clear, so they overlap nothing.
 */
final class ElkLayout {
  private static final double BADGE_RADIUS = 6;
  private static final double ARROW_LENGTH = 7;
  private static final double ARROW_HALF_WIDTH = 2.6;
  private static final double PORT_SPACING = 18;
  private static final double BADGE_STRIP = 18;
  private static final double BOX_HEIGHT = Layout.OVAL_HEIGHT + BADGE_STRIP;
  private static final double LABEL_FONT_SIZE = 13;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final Graph graph;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final List<List<ElkEdge>> edges = new ArrayList<>();

  private ElkLayout(Graph graph) {
    this.graph = graph;
  }

  static Layout of(Graph graph) {
    ElkLayout elk = new ElkLayout(graph);
    elk.configure();
    graph.vertices().forEach(elk::addBox);
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      elk.addEdges(vertex);
    }
    new LayeredLayoutProvider().layout(elk.root, new NullElkProgressMonitor());
    return elk.read();
  }

  private void configure() {
    root.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
    root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(CoreOptions.PADDING, new ElkPadding(8, 8, 0, 8));
    root.setProperty(CoreOptions.SPACING_NODE_NODE, 16.0);
    root.setProperty(CoreOptions.SPACING_EDGE_NODE, 14.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
    root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
  }

  private void addBox(Graph.Vertex vertex) {
    double label = Layout.textWidth(vertex.name() + " " + vertex.eval(), LABEL_FONT_SIZE);
    ElkNode box = ElkGraphUtil.createNode(root);
    box.setDimensions(
        Math.ceil(Math.max(label * 1.1 + 18, PORT_SPACING * vertex.moves().size())), BOX_HEIGHT);
    box.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    addPort(box, PortSide.NORTH, 0, 0);
    boxes.add(box);
  }

  private void addEdges(int vertex) {
    List<Graph.Move> children = graph.vertices().get(vertex).moves();
    List<ElkEdge> leaving = new ArrayList<>();
    for (int move = 0; move < children.size(); move++) {
      double offset = (move - (children.size() - 1) / 2.0) * PORT_SPACING;
      ElkPort port = addPort(boxes.get(vertex), PortSide.SOUTH, offset, BOX_HEIGHT);
      leaving.add(
          ElkGraphUtil.createSimpleEdge(
              port, boxes.get(children.get(move).vertex()).getPorts().get(0)));
    }
    edges.add(leaving);
  }

  private static ElkPort addPort(ElkNode box, PortSide side, double fromCentre, double y) {
    ElkPort port = ElkGraphUtil.createPort(box);
    port.setProperty(CoreOptions.PORT_SIDE, side);
    port.setLocation(box.getWidth() / 2 + fromCentre, y);
    return port;
  }

  private Layout read() {
    List<Oval> ovals = new ArrayList<>();
    for (ElkNode box : boxes) {
      double radius = box.getWidth() / 2;
      ovals.add(
          new Oval(
              graph.vertices().get(ovals.size()),
              new Point(box.getX() + radius, box.getY() + Layout.OVAL_HEIGHT / 2),
              radius));
    }
    List<Arrow> routes = new ArrayList<>();
    for (int vertex = 0; vertex < edges.size(); vertex++) {
      for (int move = 0; move < edges.get(vertex).size(); move++) {
        routes.add(route(ovals, vertex, move));
      }
    }
    return new Layout(
        Math.ceil(root.getWidth()), Math.ceil(root.getHeight() - BADGE_STRIP + 8), ovals, routes);
  }

  private Arrow route(List<Oval> ovals, int vertex, int move) {
    ElkEdgeSection section = edges.get(vertex).get(move).getSections().get(0);
    Oval from = ovals.get(vertex);
    Graph.Move drawn = graph.vertices().get(vertex).moves().get(move);
    Oval to = ovals.get(drawn.vertex());
    double portX = section.getStartX();
    Point start = onRim(from, 0.45 * (portX - from.at().x()), 1);
    Point badge = new Point(portX, section.getStartY() - BADGE_RADIUS - 1);

    List<Point> points = new ArrayList<>(List.of(start, badge));
    for (ElkBendPoint bend : section.getBendPoints()) {
      boolean between =
          bend.getY() > section.getStartY() + 1 && bend.getY() < section.getEndY() - 1;
      if (between) {
        points.add(new Point(bend.getX(), bend.getY()));
      }
    }
    // Arrows from different sides land apart, so that each can be followed to its end.
    double lean = (points.get(points.size() - 1).x() - to.at().x()) / 4;
    Point tip = onRim(to, Math.max(-to.radius() / 2, Math.min(to.radius() / 2, lean)), -1);
    List<Curve> bends = smooth(points);
    bends.add(approach(points.get(points.size() - 1), tip));
    return new Arrow(drawn, start, bends, head(bends.get(bends.size() - 1).end(), tip), badge);
  }

  private static List<Point> head(Point base, Point tip) {
    double acrossX = (tip.y() - base.y()) * ARROW_HALF_WIDTH / ARROW_LENGTH;
    double acrossY = (base.x() - tip.x()) * ARROW_HALF_WIDTH / ARROW_LENGTH;
    return List.of(
        tip,
        new Point(base.x() - acrossX, base.y() - acrossY),
        new Point(base.x() + acrossX, base.y() + acrossY));
  }

  /**
   * Joins points by a straight stub to the badge, and then by curves that pass each straight down.
   */
  private static List<Curve> smooth(List<Point> points) {
    List<Curve> bends = new ArrayList<>();
    bends.add(new Curve(points.get(0), points.get(1), points.get(1)));
    for (int index = 2; index < points.size(); index++) {
      Point from = points.get(index - 1);
      Point to = points.get(index);
      double middle = (from.y() + to.y()) / 2;
      bends.add(new Curve(new Point(from.x(), middle), new Point(to.x(), middle), to));
    }
    return bends;
  }

  /** Drops clear of the neighbouring badges, and then runs straight to the arrowhead. */
  private static Curve approach(Point from, Point tip) {
    double aside = Math.abs(tip.x() - from.x());
    Point corner = new Point(from.x(), from.y() + Math.min(aside / 5, (tip.y() - from.y()) / 2));
    double share = ARROW_LENGTH / Math.hypot(aside, tip.y() - corner.y());
    Point base =
        new Point(
            tip.x() + share * (corner.x() - tip.x()), tip.y() + share * (corner.y() - tip.y()));
    return new Curve(corner, corner, base);
  }

  private static Point onRim(Oval oval, double fromCentre, int side) {
    double across = fromCentre / oval.radius();
    return new Point(
        oval.at().x() + fromCentre,
        oval.at().y() + side * Layout.OVAL_HEIGHT / 2 * Math.sqrt(1 - across * across));
  }
}
