package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * One call: a {@code position} and its {@code go}.
 *
 * @param before the {@code ucinewgame} and {@code setoption} commands that come first
 * @param depth the depth asked for, or 0
 * @param otherLimits the other words of {@code go}, such as {@code nodes 50}
 */
public record Go(
    List<String> before, Position start, List<ChessMove> moves, int depth, String otherLimits) {
  public static Go of(Position position, int depth) {
    return new Go(List.of(), position, List.of(), depth, "");
  }

  /** Returns the positions of the game so far. The last is the one to search. */
  public List<Position> game() {
    List<Position> game = new ArrayList<>(List.of(start));
    moves.forEach(move -> game.add(game.get(game.size() - 1).after(move)));
    return game;
  }

  public Position position() {
    return game().get(moves.size());
  }

  /** Tells whether only the depth ends the search, so that its last score is a finished one. */
  public boolean runsToItsDepth() {
    return depth > 0 && otherLimits.isEmpty();
  }

  public Go at(Position other, List<ChessMove> played) {
    return new Go(before, other, played, depth, otherLimits);
  }

  public Go limitedTo(int otherDepth, String limits) {
    return new Go(before, start, moves, otherDepth, limits);
  }

  public Go after(List<String> commands) {
    return new Go(commands, start, moves, depth, otherLimits);
  }

  public String positionCommand() {
    StringBuilder command =
        new StringBuilder(start.equals(Fen.START) ? "position startpos" : "position fen " + start);
    command.append(moves.isEmpty() ? "" : " moves");
    moves.forEach(move -> command.append(' ').append(move));
    return command.toString();
  }

  public String goCommand() {
    return "go"
        + (depth > 0 ? " depth " + depth : "")
        + (otherLimits.isEmpty() ? "" : " " + otherLimits);
  }
}
