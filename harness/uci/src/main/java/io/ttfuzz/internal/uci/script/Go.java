package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One call: a {@code position} and its {@code go}.
 *
 * @param before the {@code ucinewgame} and {@code setoption} commands that come first
 * @param depth the depth asked for, or 0
 * @param otherLimits the other words of {@code go}, such as {@code nodes 50}
 * @param thenStop whether the file itself ends the search with {@code stop}
 * @param stopAfter after how many nodes of a trace it does so, or 0 to go by the clock
 */
public record Go(
    List<String> before,
    Position start,
    List<ChessMove> moves,
    int depth,
    String otherLimits,
    boolean thenStop,
    int stopAfter)
    implements Serializable {
  static final List<String> NUMBERED_LIMITS =
      List.of(
          "depth",
          "nodes",
          "movetime",
          "mate",
          "wtime",
          "btime",
          "winc",
          "binc",
          "movestogo",
          "perft");
  static final List<String> BARE_LIMITS = List.of("infinite", "ponder", "searchmoves");
  private static final Pattern NODES = Pattern.compile("nodes ([0-9]+)");
  private static final Duration LONGEST_CLOCK = Duration.ofMinutes(1);

  public static Go of(Position position, int depth) {
    return new Go(List.of(), position, List.of(), depth, "", false, 0);
  }

  /** Returns the positions of the game so far. The last is the one to search. */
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

  /**
   * Returns how long its own limits let the engine think, up to a minute. It is zero without a
   * clock.
   */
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

  /** Returns the number of its limit {@code nodes}, or 0. */
  public long nodes() {
    Matcher limit = NODES.matcher(otherLimits);
    return limit.find() ? Long.parseLong(limit.group(1)) : 0;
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
