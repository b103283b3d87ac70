package io.ttfuzz.internal.chess;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A position, immutable. It has all the rules, so that any pasted game can be checked. They are
 * ours and not a library's because tokens depend on the order of the moves.
 */
public final class Position implements Serializable {
  private static final long serialVersionUID = 1;

  static final int NO_SQUARE = -1;

  private final char[] board;
  private final long occupied;
  private final boolean white;

  /** The squares of the rooks that may still castle. */
  final long castling;

  final int enPassant;
  private final int clock;
  final int moveNumber;

  Position(char[] board, boolean white, long castling, int enPassant, int clock, int moveNumber) {
    this(board, occupiedIn(board), white, castling, enPassant, clock, moveNumber);
  }

  private Position(
      char[] board,
      long occupied,
      boolean white,
      long castling,
      int enPassant,
      int clock,
      int moveNumber) {
    this.board = board;
    this.occupied = occupied;
    this.white = white;
    this.castling = castling;
    this.enPassant = enPassant;
    this.clock = clock;
    this.moveNumber = moveNumber;
  }

  /** Puts each man on its square. The result need not be legal. */
  public static Position of(String men, int[] squares, boolean white) {
    char[] board = new char[64];
    for (int man = 0; man < men.length(); man++) {
      board[squares[man]] = men.charAt(man);
    }
    return new Position(board, white, 0, NO_SQUARE, 0, 1);
  }

  public char at(int square) {
    return board[square];
  }

  public long occupied() {
    return occupied;
  }

  public int men() {
    return Long.bitCount(occupied);
  }

  public boolean whiteMoves() {
    return white;
  }

  /** Returns the half-moves since the last capture or pawn move. */
  public int clock() {
    return clock;
  }

  public boolean hasCastlingRights() {
    return castling != 0;
  }

  public long squaresOf(char man) {
    long squares = 0;
    for (long rest = occupied; rest != 0; rest &= rest - 1) {
      squares |= board[Long.numberOfTrailingZeros(rest)] == man ? Long.lowestOneBit(rest) : 0;
    }
    return squares;
  }

  public boolean inCheck() {
    return kingIsAttacked(white);
  }

  /** Tells whether the side that has just moved is out of check. */
  public boolean isLegal() {
    return !kingIsAttacked(!white);
  }

  /** Tells whether the same men stand on the same squares, with the same side to move. */
  public boolean repeats(Position other) {
    return occupied == other.occupied && white == other.white && Arrays.equals(board, other.board);
  }

  /**
   * Tells whether it counts as the same for the rule of repetition, which needs the same rights
   * too.
   */
  public boolean repeatsByRule(Position other) {
    return repeats(other) && castling == other.castling && enPassant == other.enPassant;
  }

  /** Gives the move to the other side. The result need not be legal. */
  public Position withOtherSideToMove() {
    return new Position(board, occupied, !white, castling, NO_SQUARE, clock, moveNumber);
  }

  /** Sets the clock, with a move number that allows for it. */
  public Position withClock(int halfMoves) {
    return new Position(board, occupied, white, castling, enPassant, halfMoves, 1 + halfMoves);
  }

  /** Takes the men off some squares. The result need not be legal. */
  public Position without(long squares) {
    char[] next = board.clone();
    for (long rest = squares; rest != 0; rest &= rest - 1) {
      next[Long.numberOfTrailingZeros(rest)] = Men.NONE;
    }
    return new Position(next, white, castling & ~squares, NO_SQUARE, clock, moveNumber);
  }

  /** Returns the legal moves, by origin and then by target. */
  public List<ChessMove> moves() {
    List<ChessMove> moves = new ArrayList<>();
    for (long men = occupied; men != 0; men &= men - 1) {
      int from = Long.numberOfTrailingZeros(men);
      for (long targets = targets(from); targets != 0; targets &= targets - 1) {
        int to = Long.numberOfTrailingZeros(targets);
        if (promotes(from, to)) {
          Men.PROMOTIONS.chars().forEach(kind -> moves.add(new ChessMove(from, to, (char) kind)));
        } else {
          moves.add(new ChessMove(from, to, Men.NONE));
        }
      }
    }
    moves.removeIf(move -> !after(move).isLegal());
    return moves;
  }

  public boolean allows(ChessMove move) {
    return (targets(move.from()) >>> move.to() & 1) != 0
        && promotes(move.from(), move.to()) == (move.promotion() != Men.NONE)
        && after(move).isLegal();
  }

  /** Tells whether the king moves onto its own rook, which is how Chess960 writes castling. */
  public boolean castlesAsInChess960(ChessMove move) {
    return board[move.from()] == Men.of('k', white) && board[move.to()] == Men.of('r', white);
  }

  /** Plays a move that this position allows. */
  public Position after(ChessMove move) {
    int from = move.from();
    int to = move.to();
    char kind = Men.kind(board[from]);
    char[] next = board.clone();
    next[from] = Men.NONE;
    next[to] = Men.of(move.promotion() == Men.NONE ? kind : move.promotion(), white);
    long nowOccupied = (occupied & ~(1L << from)) | 1L << to;
    if (kind == 'p' && to == enPassant) {
      next[to ^ 8] = Men.NONE;
      nowOccupied = occupiedIn(next);
    } else if (kind == 'k' && Math.abs(to - from) == 2) {
      next[to > from ? from + 3 : from - 4] = Men.NONE;
      next[(from + to) / 2] = Men.of('r', white);
      nowOccupied = occupiedIn(next);
    }
    long spent = 1L << from | 1L << to | (kind == 'k' ? 0xFFL << (white ? 0 : 56) : 0);
    return new Position(
        next,
        nowOccupied,
        !white,
        castling & ~spent,
        kind == 'p' && Math.abs(to - from) == 16 && canTake(to) ? to ^ 8 : NO_SQUARE,
        kind == 'p' || board[to] != Men.NONE ? 0 : clock + 1,
        moveNumber + (white ? 0 : 1));
  }

  /** Plays moves that are each allowed in turn. */
  public Position after(List<ChessMove> line) {
    Position position = this;
    for (ChessMove move : line) {
      position = position.after(move);
    }
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && repeatsByRule(that)
        && clock == that.clock
        && moveNumber == that.moveNumber;
  }

  @Override
  public int hashCode() {
    return Objects.hash(occupied, white, clock);
  }

  @Override
  public String toString() {
    return Fen.of(this);
  }

  /** Tells whether an opposing pawn stands beside the square. */
  private boolean canTake(int pawn) {
    return (Attacks.of(Men.of('p', white), pawn ^ 8, 0) & squaresOf(Men.of('p', !white))) != 0;
  }

  private boolean promotes(int from, int to) {
    return Men.kind(board[from]) == 'p' && Men.isEndRank(to);
  }

  /** Returns where a man of the side to move can go, if its king need not be safe afterwards. */
  private long targets(int from) {
    char man = board[from];
    if (man == Men.NONE || Men.isWhite(man) != white) {
      return 0;
    }
    long attacks = Attacks.of(man, from, occupied);
    long targets = Attacks.quiet(man, from, occupied);
    for (long rest = attacks & occupied; rest != 0; rest &= rest - 1) {
      targets |=
          Men.isWhite(board[Long.numberOfTrailingZeros(rest)]) == white
              ? 0
              : Long.lowestOneBit(rest);
    }
    if (Men.kind(man) == 'p' && enPassant != NO_SQUARE) {
      targets |= attacks & 1L << enPassant;
    } else if (Men.kind(man) == 'k' && castling != 0 && from == (white ? 4 : 60)) {
      targets |= castlingTarget(from, from + 3) | castlingTarget(from, from - 4);
    }
    return targets;
  }

  private long castlingTarget(int king, int rook) {
    int step = Integer.signum(rook - king);
    boolean free = ((castling & Attacks.of('r', king, occupied)) >>> rook & 1) != 0;
    return free && !inCheck() && !isAttacked(king + step, !white) ? 1L << (king + 2 * step) : 0;
  }

  private boolean kingIsAttacked(boolean whites) {
    return isAttacked(Long.numberOfTrailingZeros(squaresOf(Men.of('k', whites))), !whites);
  }

  private boolean isAttacked(int square, boolean byWhite) {
    for (long rest = occupied; rest != 0; rest &= rest - 1) {
      int from = Long.numberOfTrailingZeros(rest);
      if (Men.isWhite(board[from]) == byWhite
          && (Attacks.of(board[from], from, occupied) >>> square & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private static long occupiedIn(char[] board) {
    long occupied = 0;
    for (int square = 0; square < 64; square++) {
      occupied |= board[square] == Men.NONE ? 0 : 1L << square;
    }
    return occupied;
  }
}
