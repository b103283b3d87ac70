package io.ttfuzz.internal.trees.figure;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.diagnose.Explanation;
import io.ttfuzz.internal.diagnose.Fact;
import io.ttfuzz.internal.evidence.Action;
import io.ttfuzz.internal.evidence.Claim;
import io.ttfuzz.internal.evidence.Evidence;
import io.ttfuzz.internal.evidence.Frame;
import io.ttfuzz.internal.evidence.Phrases;
import io.ttfuzz.internal.evidence.Reading;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Ply;
import io.ttfuzz.internal.oracle.Witness;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses and captions the panels of a report. */
public final class Panels {
  private static final int NO_NODE = -1;
  private static final int MOST_EARLIER_CALLS = 2;

  private final Evidence evidence;
  private final Game game;
  private final Phrases phrases;
  private final Map<Integer, Layout> layouts = new HashMap<>();
  private final List<Panel> panels = new ArrayList<>();
  private final int transposed;

  private Panels(Evidence evidence, int transposed) {
    this.evidence = evidence;
    this.game = evidence.game();
    this.phrases = new Phrases(game);
    this.transposed = transposed;
  }

  /** Returns the panels of Figure 3, as far as they are known and small enough to draw. */
  public static List<Panel> ofCalls(Explanation explanation) {
    Evidence evidence = explanation.evidence();
    Action.Write entry = explanation.entry();
    Panels figure = new Panels(evidence, entry == null ? NO_NODE : entry.node());
    Optional<Frame> call = evidence.recording().call(evidence.step());
    String title =
        evidence.violation() == null
            ? "The last call"
            : evidence.flaky() ? "The call, run again" : "The failing call";
    call.ifPresent(frame -> figure.addCall(title, frame, entry, explanation.reuser()));
    if (figure.panels.isEmpty()) {
      return List.of();
    } else if (entry != null) {
      figure.addEntry(call.orElseThrow(), entry, explanation.reuser());
    } else if (explanation.culprit() != null && !call.equals(Optional.of(explanation.culprit()))) {
      figure.addSearch("The first to go wrong", explanation.culprit());
    } else if (evidence.ownsTable()) {
      List<Frame> earlier =
          explanation.facts().contains(Fact.Caveat.NOT_DIAGNOSED)
                  || evidence.features().showsStores()
              ? evidence.recording().calls().stream()
                  .filter(frame -> frame.step < evidence.step())
                  .toList()
              : explanation.facts().stream()
                  .flatMap(
                      fact ->
                          fact instanceof Fact.EarlierCall needed
                              ? Stream.of(needed.call())
                              : Stream.empty())
                  .toList();
      earlier.stream()
          .skip(Math.max(0, earlier.size() - MOST_EARLIER_CALLS))
          .forEach(frame -> figure.addSearch("An earlier call", frame));
    }
    return figure.panels;
  }

  /** Returns the witnesses nearest to a claim, one from below and one from above. */
  public static List<Panel> ofWitnesses(Game game, Claim claim) {
    Expansions expansions = Oracle.of(game).expansions();
    int[] values = expansions.values(claim.node(), claim.depth());
    List<Panel> panels = new ArrayList<>();
    IntStream.concat(
            Arrays.stream(values).filter(value -> value <= claim.value()).max().stream(),
            Arrays.stream(values).filter(value -> value >= claim.value()).min().stream())
        .distinct()
        .forEach(
            value ->
                witness(game, Witness.build(expansions, claim.node(), claim.depth(), value), claim)
                    .ifPresent(panels::add));
    return panels;
  }

  private static Optional<Panel> witness(Game game, Witness witness, Claim claim) {
    List<Witness> subtrees = new ArrayList<>();
    Phrases phrases = new Phrases(game);
    long gap = (long) witness.value() - claim.value();
    boolean comparable =
        !Mates.isMateValue(game, witness.value()) && !Mates.isMateValue(game, claim.value());
    List<String> caption =
        List.of(
            "A witness worth " + phrases.typeset(witness.value()),
            gap == 0
                ? "the value claimed"
                : (comparable ? Math.abs(gap) + " " : "")
                    + (gap < 0 ? "below" : "above")
                    + " the claimed "
                    + phrases.typeset(claim.value()));
    return Graph.unfolded(game, witness, subtrees)
        .map(
            graph ->
                new Panel(
                    caption,
                    graph,
                    ElkLayout.of(graph),
                    new Panel.Marks(Set.of(), Set.of(), bestLine(game, graph, subtrees), NO_NODE)));
  }

  /** Follows best play until a node is worth its own score or outcome. */
  private static Set<Panel.Edge> bestLine(Game game, Graph tree, List<Witness> subtrees) {
    Set<Panel.Edge> line = new HashSet<>();
    int vertex = 0;
    int place = 0;
    while (place < tree.vertices().get(vertex).moves().size()) {
      int next = tree.vertices().get(vertex).moves().get(place).vertex();
      if (Ply.up(game, subtrees.get(next).value()) == subtrees.get(vertex).value()) {
        line.add(new Panel.Edge(vertex, place));
        vertex = next;
        place = 0;
      } else {
        place++;
      }
    }
    return line;
  }

  /**
   * Adds the call. Where it is itself what stored or reused the entry, it says so, and is drawn
   * once.
   */
  private void addCall(
      String title, Frame call, Action.@Nullable Write entry, @Nullable Frame reuser) {
    if (entry != null && isDrawnAs(call, entry, entry.by())) {
      addSearch(title + ", which stored the entry", call, stores(entry));
    } else {
      addSearch(
          entry != null && isDrawnAs(call, entry, reuser)
              ? title + ", which reused the entry"
              : title,
          call);
    }
  }

  /** Of a table of the search's own, only the call is known, so its entry may lie further down. */
  private boolean isDrawnAs(Frame call, Action.Write entry, @Nullable Frame user) {
    return call.equals(user) && (!evidence.ownsTable() || entry.node() == call.node);
  }

  private void addEntry(Frame call, Action.Write write, @Nullable Frame reuser) {
    Frame by = write.by();
    if (by == null) {
      add(
          write.node(),
          List.of(
              "The entry, injected in " + Phrases.step(write.step()),
              "for " + name(write.node()) + ", with no search:",
              text(write.entry())),
          Set.of(),
          Set.of());
    } else if (!by.equals(call)) {
      addSearch("The call that stored the entry", by, stores(write));
    } else if (!isDrawnAs(call, write, by)) {
      addWithin("The search that stored the entry", call, write.node(), stores(write));
    }
    if (reuser != null && !reuser.equals(call)) {
      addSearch("The call that reused it", reuser);
    } else if (reuser != null && !isDrawnAs(call, write, reuser) && !call.equals(by)) {
      addWithin("The search that reused it", call, write.node(), "takes " + text(write.entry()));
    }
  }

  private void addWithin(String title, Frame call, int node, String outcome) {
    add(
        node,
        List.of(title, name(node) + " within " + Phrases.step(call.step), outcome),
        touched(call),
        null);
  }

  private String stores(Action.Write write) {
    Frame by = write.by();
    return "stores "
        + text(write.entry())
        + (by == null || by.node == write.node() ? "" : " for " + name(write.node()));
  }

  private String text(Entry entry) {
    return phrases.typeset(entry.value())
        + " ("
        + Phrases.flag(entry.flag())
        + ") at depth "
        + entry.depth();
  }

  private static @Nullable Set<Integer> touched(Frame call) {
    return call.touched().isEmpty()
        ? null
        : call.touched().stream().boxed().collect(Collectors.toSet());
  }

  private void addSearch(String title, Frame frame) {
    String result =
        "returns "
            + phrases.typeset(frame.value())
            + " ("
            + (frame.interrupted() ? "interrupted" : Phrases.flag(frame.claim()))
            + ")";
    addSearch(title, frame, frame.answered() ? result : "gives no answer");
  }

  private void addSearch(String title, Frame frame, String outcome) {
    Set<Integer> nodes = new HashSet<>();
    Set<Panel.Edge> moves = new HashSet<>();
    boolean seen = evidence.recording().complete() && !evidence.ownsTable();
    if (seen) {
      for (Frame inner : frame.subtree()) {
        nodes.add(inner.node);
        new Reading(game, inner)
            .searchedMoves().stream().forEach(move -> moves.add(new Panel.Edge(inner.node, move)));
      }
    }
    List<String> caption = new ArrayList<>();
    caption.add(title);
    caption.add(
        Text.format(
            "%s in %s: depth %d, window (%s, %s)",
            name(frame.node),
            Phrases.step(frame.step),
            frame.depth,
            phrases.typeset(frame.alpha),
            phrases.typeset(frame.beta)));
    caption.add(outcome);
    if (seen) {
      add(frame.node, caption, nodes, moves);
    } else if (frame.touched().isEmpty()) {
      caption.add("its visits are unknown");
      add(frame.node, caption, null, null);
    } else {
      add(frame.node, caption, touched(frame), null);
    }
  }

  /** Adds a panel. Visits come by node, and are null where they are unknown. */
  private void add(
      int root,
      List<String> caption,
      @Nullable Set<Integer> nodes,
      @Nullable Set<Panel.Edge> moves) {
    Graph graph = Graph.below(game, root).orElse(null);
    if (graph == null) {
      return;
    }
    Set<Integer> dottedVertices = new HashSet<>();
    Set<Panel.Edge> dottedEdges = new HashSet<>();
    IntPredicate visited = node -> nodes == null || nodes.contains(node);
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      int node = graph.vertices().get(vertex).node();
      if (!visited.test(node)) {
        dottedVertices.add(vertex);
      }
      for (int move = 0; move < game.moveCount(node); move++) {
        boolean followed =
            moves == null
                ? visited.test(node) && visited.test(game.child(node, move))
                : moves.contains(new Panel.Edge(node, move));
        if (!followed) {
          dottedEdges.add(new Panel.Edge(vertex, move));
        }
      }
    }
    List<String> lettered = new ArrayList<>(caption);
    lettered.set(0, "(" + (char) ('a' + panels.size()) + ") " + caption.get(0));
    Layout layout = layouts.computeIfAbsent(root, any -> ElkLayout.of(graph));
    panels.add(
        new Panel(
            lettered,
            graph,
            layout,
            new Panel.Marks(dottedVertices, dottedEdges, Set.of(), transposed)));
  }

  private String name(int node) {
    return "'" + Graph.shortName(game, node) + "'";
  }
}
