package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Builds a game that ends in some position, from which a move or two would repeat another for the
 * third time.
 */
public final class TrapHistory {
  private TrapHistory() {}

  /**
   * Returns a call after such a game, if the moves can be undone. The game begins with the repeated
   * position and comes back to it once. No other position occurs twice, or lies on the line.
   *
   * @param line one move, or a move and its reply
   */
  public static Optional<Go> before(Position position, List<ChessMove> line, int depth) {
    Position start = position.after(line).withClock(0);
    Position next = position.after(line.get(0));
    return waysBack(start, line)
        .filter(back -> leads(start, back, position))
        .flatMap(
            back ->
                rounds(start).map(round -> Stream.concat(round.stream(), back.stream()).toList()))
        .map(moves -> Go.of(start, depth).at(start, moves))
        .filter(
            call ->
                call.game().stream()
                    .allMatch(
                        each ->
                            each.repeats(start)
                                || (!each.repeats(next)
                                    && call.game().stream().filter(each::repeats).count() == 1)))
        .findFirst();
  }

  private static Stream<List<ChessMove>> waysBack(Position from, List<ChessMove> line) {
    return line.size() == 2
        ? Stream.of(List.of(undone(line.get(0)), undone(line.get(1))))
        : from.moves().stream().map(wait -> List.of(wait, undone(line.get(0)), undone(wait)));
  }

  /** Returns the ways in which each side moves away and back. */
  private static Stream<List<ChessMove>> rounds(Position from) {
    return from.moves().stream()
        .flatMap(
            first ->
                from.after(first).moves().stream()
                    .map(second -> List.of(first, second, undone(first), undone(second))))
        .filter(round -> leads(from, round, from));
  }

  private static boolean leads(Position from, List<ChessMove> moves, Position to) {
    Position here = from;
    for (ChessMove move : moves) {
      if (!here.allows(move)) {
        return false;
      }
      here = here.after(move);
    }
    return here.repeatsByRule(to);
  }

  private static ChessMove undone(ChessMove move) {
    return new ChessMove(move.to(), move.from(), Men.NONE);
  }
}
