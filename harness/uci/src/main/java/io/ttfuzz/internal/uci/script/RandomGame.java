package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.chess.Attacks;
import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.GameOver;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.List;

/**
 * A plausible game of chess from the start, with a leaning toward what is hard for a key. Every
 * draw here is part of the families u2 and u3.
 */
final class RandomGame {
  enum Style {
    QUIET,
    CASTLING,
    PAWNS,
    TRADES,
    MATE
  }

  private static final String MEN = "pnbrqk";
  private static final int[] WORTH = {100, 300, 300, 500, 900, 0};
  private static final int LONGEST_CLOCK = 40;

  final List<Position> positions = new ArrayList<>(List.of(Fen.START));
  final List<ChessMove> moves = new ArrayList<>();
  private final Style style;
  private final SplitMix64 random;

  /** How much of what a move wins or loses the players may overlook. */
  private final int noise;

  RandomGame(Style style, SplitMix64 random) {
    this.style = style;
    this.random = random;
    noise = random.pick(new int[] {80, 150, 300});
    int plies =
        switch (style) {
          case QUIET -> random.between(2, 50);
          case CASTLING -> random.between(14, 40);
          case PAWNS, TRADES -> random.between(40, 110);
          case MATE -> 240;
        };
    for (boolean goesOn = true; goesOn && moves.size() < plies; ) {
      goesOn = playOn();
    }
  }

  /** Tells whether a position has castling, a capture en passant or a promotion. */
  static boolean hasSpecialMove(Position position) {
    return position.moves().stream().anyMatch(move -> isSpecial(position, move));
  }

  /** Makes a move, unless the game can be ended or has come to nothing. */
  private boolean playOn() {
    Position here = positions.get(moves.size());
    ChessMove best = null;
    int bestMerit = Integer.MIN_VALUE;
    for (ChessMove move : here.moves()) {
      Position next = here.after(move);
      if (next.inCheck() && next.moves().isEmpty()) {
        return false;
      }
      int merit = merit(here, move, next) + random.below(noise);
      if (merit > bestMerit && positions.stream().noneMatch(next::repeats)) {
        best = move;
        bestMerit = merit;
      }
    }
    Position next = best == null ? here : here.after(best);
    if (best == null
        || next.clock() > LONGEST_CLOCK
        || GameOver.isDrawnByRule(next)
        || next.moves().isEmpty()) {
      return false;
    }
    moves.add(best);
    positions.add(next);
    return true;
  }

  private int merit(Position here, ChessMove move, Position next) {
    char kind = Men.kind(here.at(move.from()));
    int taken = here.at(move.to()) == Men.NONE ? 0 : worth(here.at(move.to()));
    int rank = here.whiteMoves() ? move.from() / 8 : 7 - move.from() / 8;
    int leaning =
        switch (style) {
          case QUIET, CASTLING ->
              isSpecial(here, move)
                  ? (style == Style.QUIET ? 100 : 0)
                  : (kind == 'k' || kind == 'r') && here.hasCastlingRights()
                      ? -300
                      : rank == 0 && kind != 'k' ? 40 : 0;
          case PAWNS ->
              kind == 'p'
                  ? 20 * rank
                      + (Math.abs(move.to() - move.from()) == 16 && hasSpecialMove(next) ? 300 : 0)
                  : -taken / 2;
          case TRADES -> taken / 2;
          case MATE ->
              (next.inCheck() ? 100 : 0) + (here.whiteMoves() == (noise == 150) ? taken : -taken);
        };
    return taken - (isAttacked(next, move.to()) ? worth(kind) : 0) + leaning;
  }

  static boolean isSpecial(Position position, ChessMove move) {
    char kind = Men.kind(position.at(move.from()));
    return move.promotion() != Men.NONE
        || (kind == 'k' && Math.abs(move.to() - move.from()) == 2)
        || (kind == 'p' && move.to() % 8 != move.from() % 8 && position.at(move.to()) == Men.NONE);
  }

  /** Tells whether the side to move attacks a square. */
  private static boolean isAttacked(Position position, int square) {
    for (long rest = position.occupied(); rest != 0; rest &= rest - 1) {
      int from = Long.numberOfTrailingZeros(rest);
      if (Men.isWhite(position.at(from)) == position.whiteMoves()
          && (Attacks.of(position.at(from), from, position.occupied()) >>> square & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int worth(char man) {
    return WORTH[MEN.indexOf(Men.kind(man))];
  }
}
