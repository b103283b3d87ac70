package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.uci.client.Reply;
import java.util.List;
import java.util.Optional;

/** An engine's answer on an empty table, in a position with a short mate. */
record Probe(Position position, Distance truth, Reply reply, boolean playedBest) {
  /**
   * Returns the length of the mate that the engine had in mind, if that is certain. It may have
   * found a longer one than the best, and then only its line says so.
   */
  Optional<Distance> meant() {
    List<ChessMove> line = reply.moves();
    if (UciReferee.legalPart(position, reply.line()) == line.size()
        && line.size() % 2 == truth.plies() % 2) {
      Position end = position.after(line);
      if (end.inCheck() && end.moves().isEmpty()) {
        return Optional.of(new Distance(line.size()));
      }
    }
    return playedBest ? Optional.of(truth) : Optional.empty();
  }
}
