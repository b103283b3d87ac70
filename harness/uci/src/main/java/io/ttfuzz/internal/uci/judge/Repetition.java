package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Traps;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A move that ends the game by repeating a position for the third time, or that lets the opponent.
 *
 * @param line that move, and the reply if it takes one
 */
public record Repetition(Go call, List<ChessMove> line) implements Serializable {
  /** No engine's contempt for a draw is worth a piece. */
  static final int CLEAR_WIN = 300;

  /**
   * Returns the repetition that an answer runs into, if it announces a clear win for that very
   * move.
   */
  static Optional<Repetition> claimedIn(Go call, Reply reply) {
    ChessMove move = ChessMove.parse(reply.bestMove());
    boolean isClaimed =
        (reply.mate().orElse(0) > 0 || reply.centipawns().orElse(0) >= CLEAR_WIN)
            && (reply.line().isEmpty() ? call.runsToItsDepth() : reply.moves().get(0).equals(move))
            && Math.max(reply.depth(), call.runsToItsDepth() ? call.depth() : 0)
                >= Traps.SHALLOWEST;
    return isClaimed && move != null && call.position().allows(move)
        ? by(call, Stream.of(move))
        : Optional.empty();
  }

  /** Tells whether any move of a call would run into one. */
  public static boolean isNear(Go call) {
    return !call.moves().isEmpty() && by(call, call.position().moves().stream()).isPresent();
  }

  public boolean isByReply() {
    return line.size() == 2;
  }

  public Position position() {
    return call.position().after(line);
  }

  /** Returns all moves from the start of the game to the third time. */
  public List<ChessMove> game() {
    return Stream.concat(call.moves().stream(), line.stream()).toList();
  }

  /**
   * Returns after how many of those moves the position stands on the board, for the last three
   * times.
   */
  public List<Integer> plies() {
    List<Position> game = call.at(call.start(), game()).game();
    List<Integer> all =
        IntStream.range(0, game.size())
            .filter(ply -> game.get(ply).repeatsByRule(game.get(game.size() - 1)))
            .boxed()
            .toList();
    return all.subList(all.size() - 3, all.size());
  }

  private static Optional<Repetition> by(Go call, Stream<ChessMove> moves) {
    List<Position> game = call.game();
    Position now = game.get(game.size() - 1);
    List<Position> open = game.subList(Math.max(0, game.size() - 1 - now.clock()), game.size());
    List<Position> twice =
        open.stream()
            .filter(each -> open.stream().filter(each::repeatsByRule).count() > 1)
            .toList();
    return moves
        .filter(any -> !twice.isEmpty())
        .flatMap(
            move ->
                Stream.concat(
                    Stream.of(List.of(move)),
                    now.after(move).moves().stream().map(reply -> List.of(move, reply))))
        .filter(line -> twice.stream().anyMatch(now.after(line)::repeatsByRule))
        .findFirst()
        .map(line -> new Repetition(call, line));
  }
}
