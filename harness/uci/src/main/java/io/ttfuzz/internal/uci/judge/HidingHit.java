package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.chess.ChessNotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Finds the hit in a trace that had the last word on the line to a repetition. Any engine may have
 * such a hit off its principal line, and then searches the move again.
 */
final class HidingHit implements TraceListener {
  private static final List<String> NODES = List.of("the root", "the position after its move");

  /** The root, and the positions of the line. */
  private final List<Position> line;

  /** What ended the latest search of each of those. */
  private final List<Optional<Hider>> latest = new ArrayList<>();

  private Optional<Hider> settled = Optional.empty();
  private boolean hasSeenTheLine;
  private boolean endsAtTheHorizon;

  HidingHit(Repetition repetition) {
    line = repetition.call().at(repetition.call().position(), repetition.line()).game();
    line.forEach(any -> latest.add(Optional.empty()));
  }

  /** Tells whether the trace has the line, so that it would have the hit too. */
  boolean hasSeenTheLine() {
    return hasSeenTheLine;
  }

  Optional<Hider> atTheHorizon() {
    return Optional.of(
            new Hider(
                Hider.Place.HORIZON,
                "Its trace shows no hit that hid the draw. The repeated position was last searched with no depth left."))
        .filter(any -> endsAtTheHorizon);
  }

  Optional<Hider> found() {
    return settled;
  }

  @Override
  public void entered(Node node) {
    if (isOnTheLine(node)) {
      hasSeenTheLine = true;
      Collections.fill(latest.subList(node.ply, latest.size()), Optional.empty());
    }
  }

  @Override
  public void left(Node node) {
    if (!isOnTheLine(node) || node.mark != Node.Mark.WHOLE) {
      return;
    } else if (node.hasHit()) {
      latest.set(
          node.ply,
          Optional.of(
              new Hider(
                  node.ply == line.size() - 1 ? Hider.Place.REPEATED_POSITION : Hider.Place.ABOVE,
                  Text.format(
                      "Its trace shows the hit that hid the draw: at %s, with depth %d left and the window %s to %s, the table answered %s.",
                      node.ply == line.size() - 1 ? "the repeated position" : NODES.get(node.ply),
                      node.depth,
                      Text.number(node.alpha),
                      Text.number(node.beta),
                      Text.number(node.hit)))));
    }
    if (node.ply == line.size() - 1) {
      endsAtTheHorizon = node.depth <= 0;
    }
    if (node.ply <= 1) {
      settled = latest.stream().flatMap(Optional::stream).findFirst();
    }
  }

  private boolean isOnTheLine(Node node) {
    return node.ply < line.size()
        && ChessNotation.parse(node.position()).filter(line.get(node.ply)::repeats).isPresent()
        && (node.outer == null || isOnTheLine(node.outer));
  }
}
