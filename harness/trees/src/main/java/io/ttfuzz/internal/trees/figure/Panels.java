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
import io.ttfuzz.internal.oracle.Witness;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final List<Panel> panels = new ArrayList<>();
  private final int transposed;

  private Panels(Explanation explanation) {
    evidence = explanation.evidence();
    this.game = evidence.game();
    this.phrases = new Phrases(game);
    transposed = explanation.entry() == null ? NO_NODE : explanation.entry().node();
  }

  /** Returns the whole game, with the visits of the call that the report is about. */
  public static Graph ofGame(Explanation explanation) {
    Panels figure = new Panels(explanation);
    Optional<Frame> call = figure.evidence.recording().call(figure.evidence.step());
    return Graph.whole(
        figure.game, call.map(figure::visits).orElse(Graph.Visits.ALL), figure.transposed);
  }

  /** Returns the panels of Figure 3, as far as they are known and small enough to draw. */
  public static List<Panel> ofCalls(Explanation explanation) {
    Evidence evidence = explanation.evidence();
    Action.Write entry = explanation.entry();
    Panels figure = new Panels(explanation);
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

    Phrases phrases = new Phrases(game);
    long gap = (long) witness.value() - claim.value();
    boolean comparable =
        !Mates.isMateValue(game, witness.value()) && !Mates.isMateValue(game, claim.value());
    String line =
        gap == 0
            ? "the value claimed"
            : (comparable ? Math.abs(gap) + " " : "")
                + (gap < 0 ? "below" : "above")
                + " the claimed "
                + phrases.typeset(claim.value());
    String title = "A witness worth " + phrases.typeset(witness.value());
    return Graph.unfolded(game, witness)
        .map(graph -> new Panel(title, List.of(line), ElkLayout.of(graph)));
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
          "The entry, injected in " + Phrases.step(write.step()),
          List.of("for " + name(write.node()) + ", with no search:", text(write.entry())),
          new Graph.Visits(node -> false, (node, move) -> false));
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
        title,
        List.of(name(node) + " within " + Phrases.step(call.step), outcome),
        visits(call));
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

  /** A search with its own table may say which nodes it read, but not by which moves. */
  private Graph.Visits visits(Frame frame) {
    BitSet read = frame.touched();
    if (evidence.ownsTable() || !evidence.recording().complete()) {
      return read.isEmpty()
          ? Graph.Visits.ALL
          : new Graph.Visits(
              read::get, (node, move) -> read.get(node) && read.get(game.child(node, move)));
    }
    Map<Integer, BitSet> moves = new HashMap<>();
    for (Frame inner : frame.subtree()) {
      moves
          .computeIfAbsent(inner.node, any -> new BitSet())
          .or(new Reading(game, inner).searchedMoves());
    }
    return new Graph.Visits(
        moves::containsKey, (node, move) -> moves.getOrDefault(node, new BitSet()).get(move));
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
    Graph.Visits visits = visits(frame);
    String search =
        Text.format(
            "%s in %s: depth %d, window (%s, %s)",
            name(frame.node),
            Phrases.step(frame.step),
            frame.depth,
            phrases.typeset(frame.alpha),
            phrases.typeset(frame.beta));
    List<String> lines =
        visits.equals(Graph.Visits.ALL)
            ? List.of(search, outcome, "its visits are unknown")
            : List.of(search, outcome);
    add(frame.node, title, lines, visits);
  }

  private void add(int root, String title, List<String> lines, Graph.Visits visits) {
    String letter = "(" + (char) ('a' + panels.size()) + ") ";
    Graph.below(game, root, visits, transposed)
        .ifPresent(graph -> panels.add(new Panel(letter + title, lines, ElkLayout.of(graph))));
  }

  private String name(int node) {
    return "'" + Graph.shortened(game.name(node)) + "'";
  }
}
