package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.endgame.ShortMates;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one answer to the truth. Whatever is in doubt is not judged. */
public record UciReferee(Endgames endgames, UciFamily family) {
  /**
   * A refuted mate is tried so many moves longer, to tell one that is too short from a false one.
   */
  private static final int LONGER = 2;

  /** What a score is worth. {@code doubt} says why it is not judged, or is empty. */
  private record Score(
      @Nullable Distance claim, @Nullable UciFlaw flaw, String truth, String doubt) {}

  /**
   * Returns the truth of a covered position, with the fifty-move rule where the run asks for it and
   * it is known.
   */
  public Distance truth(Position position) {
    Distance distance = endgames.distance(position);
    return family.fifty() && !canResetClock(position) && isPastFifty(position, distance)
        ? Distance.DRAW
        : distance;
  }

  /** Rules on a call that has no answer to judge. */
  UciRuling without(Go call, @Nullable Reply reply, List<UciFlaw> flaws, String detail) {
    return new UciRuling(
        reply, null, flaws, UciRuling.Judged.NOTHING, truthInWords(call.position()), detail, null);
  }

  UciRuling rule(Go call, Reply reply, MateReading reading, Circumstances circumstances) {
    Optional<String> unjudged = circumstances.whyUnjudged(call, reply);
    if (unjudged.isPresent()) {
      return without(call, reply, List.of(), unjudged.get());
    }
    Position position = call.position();
    Score score = score(call, reply, reading);
    boolean mustKeepMate = score.flaw() == null && !circumstances.isWeakened();
    UciFlaw ofMoves = flawOfMoves(position, reply, mustKeepMate ? score.claim() : null);
    Repetition repetition =
        circumstances.isWeakened() ? null : Repetition.claimedIn(call, reply).orElse(null);
    UciRuling ruling =
        new UciRuling(
            reply,
            score.claim(),
            Stream.concat(Stream.ofNullable(score.flaw()), Stream.ofNullable(ofMoves)).toList(),
            score.doubt().isEmpty() ? UciRuling.Judged.ALL : UciRuling.Judged.MOVES,
            score.truth(),
            score.doubt(),
            repetition);
    return repetition == null || repetition.isByReply()
        ? ruling
        : ruling.with(UciFlaw.WIN_CLAIMED_INTO_REPETITION);
  }

  private Score score(Go call, Reply reply, MateReading reading) {
    Position position = call.position();
    Distance claim = reading.claim(reply);
    String truth = truthInWords(position);
    String doubt = doubt(call, reply, reading, claim);
    if (!doubt.isEmpty()) {
      return new Score(null, null, truth, doubt);
    }
    Score score =
        endgames.covers(position)
            ? new Score(claim, flawByTables(call, reply, reading, claim), truth, "")
            : claim == null
                ? new Score(null, null, truth, "")
                : bySearch(position, claim, reply.moves());
    boolean clockMayMatter =
        family.fifty()
            && score.claim() != null
            && score.flaw() == null
            && canResetClock(position)
            && isPastFifty(
                position, endgames.covers(position) ? endgames.distance(position) : score.claim());
    return clockMayMatter
        ? new Score(null, null, truth, "its mate may or may not reset the fifty-move clock in time")
        : score;
  }

  private static String doubt(Go call, Reply reply, MateReading reading, @Nullable Distance claim) {
    if (!reply.isExact()) {
      return reply.score().isEmpty()
          ? "the engine gave no score"
          : "the engine's last score is not exact";
    } else if (claim == null) {
      return reading.mayHideMate(reply)
          ? "a large 'cp' score may be a mate that ttfuzz cannot read"
          : "";
    }
    return !claim.isWin() && call.hasLimit("searchmoves")
        ? "'searchmoves' may leave the best defence out"
        : "";
  }

  private @Nullable UciFlaw flawByTables(
      Go call, Reply reply, MateReading reading, @Nullable Distance claim) {
    Distance distance = endgames.distance(call.position());
    if (claim != null && !distance.bearsOut(claim)) {
      return !distance.isDraw() && distance.isWin() == claim.isWin()
          ? UciFlaw.SHORT_MATE
          : UciFlaw.FALSE_MATE;
    } else if (claim != null && truth(call.position()).isDraw()) {
      return UciFlaw.MATE_PAST_FIFTY;
    } else if (!mustBeSeen(call, reply)
        || distance.equals(claim)
        || reading.excuses(reply, distance)) {
      return null;
    }
    return claim == null ? UciFlaw.MISSED_MATE : UciFlaw.LONG_MATE;
  }

  private static Score bySearch(Position position, Distance claim, List<ChessMove> line) {
    return switch (ShortMates.prove(position, claim, line)) {
      case HOLDS -> new Score(claim, null, claim + " or sooner", "");
      case OPEN ->
          new Score(
              null,
              null,
              UciRuling.UNKNOWN,
              "its mate is too long to prove or refute with so many men");
      case FAILS -> {
        boolean isLater =
            ShortMates.prove(position, new Distance(claim.plies() + 2 * LONGER), line)
                == ShortMates.Proof.HOLDS;
        yield new Score(
            claim,
            isLater ? UciFlaw.SHORT_MATE : UciFlaw.FALSE_MATE,
            (claim.isWin() ? "no " : "not ") + claim,
            "");
      }
    };
  }

  /**
   * Tells whether {@code --full-width} asks this search for the shortest mate. The clock can hide a
   * mate, and so can a way to it that repeats a position of the game.
   */
  public boolean mustBeSeen(Go call, Reply reply) {
    if (!family.fullWidth() || call.hasLimit("searchmoves") || !endgames.covers(call.position())) {
      return false;
    }
    List<Position> game = call.game();
    Position position = call.position();
    Distance distance = endgames.distance(position);
    return !distance.isDraw()
        && distance.plies() < depthReached(call, reply)
        && position.clock() + distance.plies() < GameOver.FIFTY_MOVES
        && game.subList(Math.max(0, game.size() - 1 - position.clock()), game.size() - 1).stream()
            .filter(endgames::covers)
            .map(endgames::distance)
            .allMatch(earlier -> earlier.isDraw() || earlier.plies() > distance.plies());
  }

  /**
   * A search that something else than its depth has ended may not have finished its last iteration.
   */
  private static int depthReached(Go call, Reply reply) {
    if (!call.runsToItsDepth()) {
      return reply.depth() - 1;
    }
    return reply.depth() > 0 ? Math.min(reply.depth(), call.depth()) : call.depth();
  }

  private @Nullable UciFlaw flawOfMoves(Position position, Reply reply, @Nullable Distance claim) {
    ChessMove best = ChessMove.parse(reply.bestMove());
    if (best == null || !position.allows(best)) {
      return UciFlaw.ILLEGAL_MOVE;
    } else if (legalPart(position, reply.line()) < reply.line().size()) {
      return UciFlaw.ILLEGAL_LINE;
    } else if (claim == null || !claim.isWin()) {
      return null;
    }
    Position next = position.after(best);
    if (!endgames.covers(position)) {
      return ShortMates.prove(
                  next, new Distance(claim.plies() - 1), reply.moves().stream().skip(1).toList())
              == ShortMates.Proof.FAILS
          ? UciFlaw.MOVE_GIVES_UP_MATE
          : null;
    } else if (!endgames.distance(position, best).bearsOut(claim)) {
      return UciFlaw.MOVE_GIVES_UP_MATE;
    }
    // A shorter mate would be in time, but the one that it plays for is not.
    return truth(next).isDraw() ? UciFlaw.MATE_PAST_FIFTY : null;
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

  private String truthInWords(Position position) {
    return endgames.covers(position) ? truth(position).toString() : UciRuling.UNKNOWN;
  }

  private static boolean canResetClock(Position position) {
    return position.men() > 3 || (position.squaresOf('P') | position.squaresOf('p')) != 0;
  }

  private static boolean isPastFifty(Position position, Distance distance) {
    return position.clock() + distance.plies() > GameOver.FIFTY_MOVES;
  }
}
