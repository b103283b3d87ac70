package io.ttfuzz.internal.traces.report;

import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.NodePlace;
import io.ttfuzz.internal.traces.chess.ChessNotation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says how a trace came to a node, and draws its position. */
final class Lines {
  private static final int MOST_SHOWN = 12;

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
    return "by way of "
        + (path.size() > MOST_SHOWN ? "... > " : "")
        + String.join(
            " > ",
            path.subList(Math.max(0, path.size() - MOST_SHOWN), path.size() - 1).stream()
                .map(Text::quote)
                .toList());
  }

  /** Draws a position for a terminal. */
  static String drawn(String position) {
    return ChessNotation.parse(position)
        .map(
            board ->
                IntStream.range(0, 64)
                    .map(square -> board.at(square ^ 56))
                    .mapToObj(man -> man == Men.NONE ? "." : Character.toString(man))
                    .collect(Collectors.joining(" "))
                    .replaceAll("(.{15}) ", "$1\n"))
        .orElse(position);
  }
}
