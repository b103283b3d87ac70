package io.ttfuzz.internal.trace.check;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.entries.Charges;
import io.ttfuzz.internal.trace.entries.Flaw;
import io.ttfuzz.internal.trace.entries.Links;
import io.ttfuzz.internal.trace.entries.Moves;
import io.ttfuzz.internal.trace.entries.NodeRows;
import io.ttfuzz.internal.trace.entries.OpenLines;
import io.ttfuzz.internal.trace.entries.Printing;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Phase;
import io.ttfuzz.internal.trace.judgement.Scenes;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A node that has searched moves returns a mate only if a child, its entry or an edge of its window
 * gave it one. Quiescence may stand on an entry's mate, so this needs the lines of entries.
 */
final class MateCheck implements Check {
  private final Checker.Context context;
  private final Links links;
  private final OpenLines lines;
  private final Printing printing;
  private final ValueScale scale;

  MateCheck(Checker.Context context) {
    this.context = context;
    links = context.links();
    lines = context.lines();
    printing = context.printing();
    scale = context.scale();
  }

  @Override
  public void left(Node node, Identity position) {
    if (node.children == 0
        || !printing.hasEntries()
        || node.mark == Node.Mark.STOPPED
        || !scale.isSureMate(node.value)) {
      return;
    }
    Moves moves = lines.movesOf(node);
    // In other games a search often sees a win in one move without entering the child.
    boolean mayHaveSeenIt = !position.isUnderstood && (node.value > 0 || scale.areWhites());
    if (!mayHaveSeenIt && hasSearchedAMove(moves) && !wasGiven(node, moves)) {
      links
          .suspect(TraceCause.MATE_FROM_NOWHERE, "", null)
          .add(node, node.ply + moves.searches.size(), () -> shown(node, moves));
    }
  }

  @Override
  public void conclude(Judgement judgement, TraceRecording recording, Reruns reruns) {
    Charges charges = context.charges(Phase.SEARCH, judgement, recording);
    charges.accuse(charges.where(any -> true), 1, flaws -> Text.format("%,d nodes do so.", flaws));
  }

  /** A side that has no move may have tried a null move first. */
  private static boolean hasSearchedAMove(Moves moves) {
    List<Moves.Search> real =
        moves.lastSearches().stream()
            .filter(search -> search.isMove() && !search.isNullMove())
            .toList();
    return real.size() > 1 || real.stream().anyMatch(search -> search.move() != null);
  }

  private boolean wasGiven(Node node, Moves moves) {
    return DoubleStream.of(node.enterAlpha, node.enterBeta, node.alpha, node.beta)
            .anyMatch(edge -> edge == node.value)
        || lines.entriesOf(node).stream()
            .anyMatch(
                found -> found.entry().bounds() != 0 && scale.mayBeMate(found.entry().value()))
        || moves.searches.stream()
            .anyMatch(search -> scale.mayBeMate(search.value()) || isEdgeOf(search, node.value));
  }

  /** A child's window shows the edges that the node has set itself. */
  private boolean isEdgeOf(Moves.Search search, double value) {
    int sign = search.isNegated(scale) ? -1 : 1;
    return sign * search.alpha() == value || sign * search.beta() == value;
  }

  private Flaw shown(Node node, Moves moves) {
    List<Moves.Search> shown = NodeRows.shown(moves, Stream.of(), scale);
    Scenes.Scene scene = lines.scene(node, NodeRows.numbers(shown), Stream.of());
    return new Flaw(
        scene.lines().isEmpty() ? scene.withEarlier(Stream.of(printing.firstEntry())) : scene,
        Text.format(
            "a node at ply %d returned %s, though none of the %s that it searched gave a mate",
            node.ply,
            scale.words(node.value, 0, node.ply),
            Text.count(moves.lastSearches().size(), "position")),
        Stream.concat(
                Stream.of(NodeRows.ofNode(node, scale, node.mark == Node.Mark.PARTIAL)),
                shown.stream().map(search -> NodeRows.ofSearch(search, node, scale, true)))
            .toList());
  }
}
