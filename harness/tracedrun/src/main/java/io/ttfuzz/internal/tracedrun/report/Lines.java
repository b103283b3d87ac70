package io.ttfuzz.internal.tracedrun.report;

import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.page.Differences;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.NodePlace;
import io.ttfuzz.internal.tracedrun.chess.ChessNotation;
import io.ttfuzz.internal.tracedrun.chess.FenGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says how a trace came to a node, and draws its position. */
final class Lines {
  private static final int MOST_SHOWN = 12;
  private static final int MOST_CHANGES = 4;
  private static final int LONGEST_QUOTED = 80;

  private Lines() {}

  /** Returns its root and the moves from there, or else the positions on the way. */
  static String to(NodePlace place) {
    List<String> path = place.path();
    List<Optional<Position>> boards = path.stream().map(ChessNotation::parse).toList();
    List<String> moves =
        IntStream.range(1, path.size())
            .mapToObj(
                ply ->
                    boards
                        .get(ply - 1)
                        .flatMap(
                            from ->
                                boards.get(ply).flatMap(to -> ChessNotation.moveBetween(from, to))))
            .flatMap(Optional::stream)
            .toList();
    if (path.size() == 1) {
      return "as the outermost node";
    }
    if (moves.size() == path.size() - 1) {
      return "from " + path.get(0) + " by " + String.join(" ", moves);
    }
    List<String> steps =
        IntStream.range(1, path.size())
            .mapToObj(
                ply ->
                    place.position().length() > LONGEST_QUOTED
                        ? change(path.get(ply - 1), path.get(ply))
                        : Text.quote(path.get(ply - 1)))
            .toList();
    return (place.position().length() > LONGEST_QUOTED
            ? "from the outermost node by "
            : "by way of ")
        + (steps.size() > MOST_SHOWN ? "... > " : "")
        + String.join(" > ", steps.subList(Math.max(0, steps.size() - MOST_SHOWN), steps.size()));
  }

  /** Says what one text has in place of another's, since two long ones may begin alike. */
  static String change(String from, String to) {
    List<String> changes = new ArrayList<>();
    int column = 1;
    for (Differences.Piece piece : Differences.of(to, from)) {
      if (piece.differs()) {
        changes.add(Text.quote(piece.text()) + " at column " + column);
      }
      column += piece.text().codePointCount(0, piece.text().length());
    }
    return changes.isEmpty()
        ? "a shorter text"
        : changes.size() > MOST_CHANGES ? changes.size() + " changes" : Text.list(changes);
  }

  /** Draws a position for a terminal. The helpers print a board's line ends as slashes. */
  static String drawn(String position) {
    return FenGrid.of(position)
        .orElse(
            position.length() > LONGEST_QUOTED && !position.contains("\n")
                ? position.replace('/', '\n')
                : position);
  }
}
