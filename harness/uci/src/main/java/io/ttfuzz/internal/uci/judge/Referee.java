package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Holds one answer to the truth. Whatever is in doubt stays unjudged. */
public record Referee(Endgames endgames, UciFamily family) {
  /** Returns the truth, with the fifty-move rule where the run asks for it and it is known. */
  public Distance truth(Position position) {
    Distance distance = endgames.distance(position);
    boolean clockCannotBeReset =
        position.men() == 3 && (position.squaresOf('P') | position.squaresOf('p')) == 0;
    return family.fifty() && clockCannotBeReset && isPastFifty(position, distance)
        ? Distance.DRAW
        : distance;
  }

  Ruling rule(Go call, Reply reply, MateCounting counting) {
    List<Position> game = call.game();
    Position position = game.get(game.size() - 1);
    String unjudged = whyUnjudged(call, game, reply);
    if (!unjudged.isEmpty()) {
      return new Ruling(reply, null, null, unjudged);
    }
    OptionalInt mate = reply.mate();
    Distance claim = mate.isPresent() ? counting.read(mate.getAsInt()) : null;
    UciFlaw flaw = reply.isExact() ? flawOfScore(call, game, claim) : null;
    return new Ruling(
        reply,
        claim,
        flaw != null ? flaw : flawOfMoves(position, reply, claim),
        reply.isExact()
            ? ""
            : reply.score().isEmpty() ? "it gave no score" : "its last score is not exact");
  }

  private static String whyUnjudged(Go call, List<Position> game, Reply reply) {
    Position position = game.get(game.size() - 1);
    if (!Endgames.covers(position)) {
      return "the oracle covers up to four men, without castling rights or pawns on both sides";
    } else if (GameOver.isDrawnByRule(position)
        || game.stream().filter(position::repeats).count() > 2) {
      return "the game is already drawn";
    } else if (!call.runsToItsDepth()) {
      return "only a search that ends at its depth is judged";
    }
    return reply.stopped() ? "the search was slow, and was stopped" : "";
  }

  private @Nullable UciFlaw flawOfScore(Go call, List<Position> game, @Nullable Distance claim) {
    Position position = game.get(game.size() - 1);
    Distance distance = endgames.distance(position);
    if (claim != null && !distance.bearsOut(claim)) {
      return !distance.isDraw() && distance.isWin() == claim.isWin()
          ? UciFlaw.SHORT_MATE
          : UciFlaw.FALSE_MATE;
    } else if (claim != null && truth(position).isDraw()) {
      return UciFlaw.MATE_PAST_FIFTY;
    } else if (!family.fullWidth() || distance.equals(claim) || !mustBeSeen(call, game, distance)) {
      return null;
    }
    return claim == null ? UciFlaw.MISSED_MATE : UciFlaw.LONG_MATE;
  }

  /** The clock can hide a mate, and so can a way to it that repeats a position of the game. */
  private boolean mustBeSeen(Go call, List<Position> game, Distance distance) {
    Position position = game.get(game.size() - 1);
    return !distance.isDraw()
        && distance.plies() < call.depth()
        && position.clock() + distance.plies() < GameOver.FIFTY_MOVES
        && game.subList(Math.max(0, game.size() - 1 - position.clock()), game.size() - 1).stream()
            .filter(Endgames::covers)
            .map(endgames::distance)
            .allMatch(earlier -> earlier.isDraw() || earlier.plies() > distance.plies());
  }

  private @Nullable UciFlaw flawOfMoves(Position position, Reply reply, @Nullable Distance claim) {
    ChessMove best = ChessMove.parse(reply.bestMove());
    if (best == null || !position.allows(best)) {
      return UciFlaw.ILLEGAL_MOVE;
    } else if (legalPart(position, reply.line()) < reply.line().size()) {
      return UciFlaw.ILLEGAL_LINE;
    }
    boolean givesUp =
        claim != null
            && claim.isWin()
            && !truth(position.after(best)).onePlyEarlier().bearsOut(claim);
    return givesUp ? UciFlaw.MOVE_GIVES_UP_MATE : null;
  }

  /** Returns how many of a line's first moves are legal. */
  public static int legalPart(Position start, List<String> line) {
    Position position = start;
    for (int ply = 0; ply < line.size(); ply++) {
      ChessMove move = ChessMove.parse(line.get(ply));
      if (move == null || !position.allows(move)) {
        return ply;
      }
      position = position.after(move);
    }
    return line.size();
  }

  private static boolean isPastFifty(Position position, Distance distance) {
    return position.clock() + distance.plies() > GameOver.FIFTY_MOVES;
  }
}
