package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One call in a game of chess. */
public record Go(
    List<String> before,
    Position start,
    List<ChessMove> moves,
    int depth,
    String otherLimits,
    boolean thenStop,
    int stopAfter)
    implements UciCall {

  private static final Duration LONGEST_CLOCK = Duration.ofMinutes(1);

  public static Go of(Position position, int depth) {
    return new Go(List.of(), position, List.of(), depth, "", false, 0);
  }

  @Override
  public List<Position> game() {
    List<Position> game = new ArrayList<>(List.of(start));
    moves.forEach(move -> game.add(game.get(game.size() - 1).after(move)));
    return game;
  }

  public Position position() {
    return start.after(moves);
  }

  /** Tells whether only the depth ends the search, so that its last score is a finished one. */
  public boolean runsToItsDepth() {
    return depth > 0 && otherLimits.isEmpty() && !thenStop;
  }

  public boolean hasLimit(String word) {
    return (" " + otherLimits + " ").contains(" " + word + " ");
  }

  /** A clock counts for up to a minute. */
  @Override
  public Duration clock() {
    if (!otherLimits.contains("time")) {
      return Duration.ZERO;
    }
    Matcher limit =
        Pattern.compile(
                "(?:movetime|" + (position().whiteMoves() ? "wtime" : "btime") + ") ([0-9]+)")
            .matcher(otherLimits);
    return limit
        .results()
        .map(
            found ->
                Duration.ofMillis(
                    Math.min(Long.parseLong(found.group(1)), LONGEST_CLOCK.toMillis())))
        .min(Comparator.naturalOrder())
        .orElse(Duration.ZERO);
  }

  public Go stopped(int afterNodes) {
    return new Go(before, start, moves, depth, otherLimits, true, afterNodes);
  }

  public Go at(Position other, List<ChessMove> played) {
    return new Go(before, other, played, depth, otherLimits, thenStop, stopAfter);
  }

  public Go limitedTo(int otherDepth, String limits) {
    return new Go(before, start, moves, otherDepth, limits, false, 0);
  }

  public Go after(List<String> commands) {
    return new Go(commands, start, moves, depth, otherLimits, thenStop, stopAfter);
  }

  @Override
  public String positionCommand() {
    StringBuilder command =
        new StringBuilder(start.equals(Fen.START) ? "position startpos" : "position fen " + start);
    command.append(moves.isEmpty() ? "" : " moves");
    moves.forEach(move -> command.append(' ').append(move));
    return command.toString();
  }
}
