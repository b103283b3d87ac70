package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.uci.script.UciCall;
import java.util.List;

/**
 * One call in a game whose rules only the engine knows.
 *
 * @param start the words between {@code position} and the moves
 */
record GameCall(
    List<String> before,
    String start,
    List<String> moves,
    int depth,
    String otherLimits,
    boolean thenStop,
    int stopAfter)
    implements UciCall {
  static final String START = "startpos";

  /** Tells whether a word can be a move in a file. Both protocols have only ASCII. */
  static boolean isWord(String move) {
    return move.matches("[!-~&&[^\"'`#;]]+");
  }

  static GameCall of(List<String> moves, int depth, long nodes) {
    return new GameCall(List.of(), START, List.copyOf(moves), depth, "nodes " + nodes, false, 0);
  }

  @Override
  public String positionCommand() {
    return "position " + start + (moves.isEmpty() ? "" : " moves " + String.join(" ", moves));
  }

  GameCall after(List<String> commands) {
    return new GameCall(commands, start, moves, depth, otherLimits, thenStop, stopAfter);
  }

  GameCall limitedTo(int otherDepth, String limits) {
    return new GameCall(before, start, moves, otherDepth, limits, false, 0);
  }

  GameCall stopped(int afterNodes) {
    return new GameCall(before, start, moves, depth, otherLimits, true, afterNodes);
  }

  /** Returns the same call so many half-moves earlier in its game. */
  GameCall earlier(int plies) {
    List<String> fewer = List.copyOf(moves.subList(0, Math.max(0, moves.size() - plies)));
    return new GameCall(before, start, fewer, depth, otherLimits, thenStop, stopAfter);
  }
}
