package io.ttfuzz.internal.chess;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes positions in Forsyth-Edwards Notation. */
public final class Fen {
  private static final String RIGHTS = "KQkq";
  private static final int[] ROOKS = {7, 0, 63, 56};
  private static final List<String> DEFAULTS = List.of("", "", "-", "-", "0", "1");

  public static final Position START =
      parse("rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1");

  private Fen() {}

  /**
   * Reads a FEN, which may end after the side to move.
   *
   * @throws BadInputException if it is malformed or its position is illegal
   */
  public static Position parse(String text) {
    List<String> fields = new ArrayList<>(List.of(text.strip().split("\\s+", -1)));
    require(
        fields.size() >= 2 && fields.get(1).matches("[wb]"),
        "the placement must be followed by w or b");
    require(
        fields.size() <= DEFAULTS.size(),
        "a FEN has at most 6 fields; is the word 'moves' missing?");
    fields.addAll(DEFAULTS.subList(fields.size(), DEFAULTS.size()));
    char[] board = placement(fields.get(0));
    boolean white = fields.get(1).equals("w");
    Position position =
        new Position(
            board,
            white,
            castling(fields.get(2), board),
            enPassant(fields.get(3), board, white),
            counter(fields.get(4)),
            Math.max(1, counter(fields.get(5))));
    requirePossible(position);
    return position;
  }

  static String of(Position position) {
    StringBuilder text = new StringBuilder();
    for (int rank = 7; rank >= 0; rank--) {
      int empty = 0;
      for (int file = 0; file < 8; file++) {
        char man = position.at(8 * rank + file);
        if (man != Men.NONE) {
          text.append(empty > 0 ? empty : "").append(man);
        }
        empty = man == Men.NONE ? empty + 1 : 0;
      }
      text.append(empty > 0 ? empty : "").append(rank > 0 ? '/' : ' ');
    }
    text.append(position.whiteMoves() ? "w " : "b ")
        .append(position.hasCastlingRights() ? "" : "-");
    for (int right = 0; right < ROOKS.length; right++) {
      text.append((position.castling >>> ROOKS[right] & 1) != 0 ? RIGHTS.charAt(right) : "");
    }
    text.append(' ')
        .append(position.enPassant == Position.NO_SQUARE ? "-" : Men.name(position.enPassant));
    return text.append(' ')
        .append(position.clock())
        .append(' ')
        .append(position.moveNumber)
        .toString();
  }

  private static char[] placement(String field) {
    String[] ranks = field.split("/", -1);
    // A trace has many FENs, so these messages are made only when they are needed.
    if (ranks.length != 8) {
      throw refusal("the placement has " + Text.count(ranks.length, "rank") + ", not 8");
    }
    char[] board = new char[64];
    for (int rank = 0; rank < 8; rank++) {
      int file = 0;
      for (char letter : ranks[7 - rank].toCharArray()) {
        if ("KQRBNPkqrbnp12345678".indexOf(letter) < 0) {
          throw refusal(Text.quote(String.valueOf(letter)) + " is no man");
        }
        if (letter > '8' && file < 8) {
          board[8 * rank + file] = letter;
        }
        file += letter > '8' ? 1 : letter - '0';
      }
      if (file != 8) {
        throw refusal("rank " + (rank + 1) + " has " + Text.count(file, "square") + ", not 8");
      }
    }
    return board;
  }

  private static long castling(String field, char[] board) {
    if (field.matches("(?=.*[A-Ha-h])[A-Ha-hKQkq]{1,4}")) {
      throw new Chess960Exception(
          Text.quote(field) + " are castling rights of Chess960, which ttfuzz does not play");
    }
    require(
        field.matches("-|[KQkq]{1,4}"),
        Text.quote(field) + " is not '-' or castling rights such as KQkq");
    long rooks = 0;
    for (char right : field.replace("-", "").toCharArray()) {
      int rook = ROOKS[RIGHTS.indexOf(right)];
      boolean white = Men.isWhite(right);
      if (board[rook] != Men.of('r', white) || board[white ? 4 : 60] != Men.of('k', white)) {
        throw new Chess960Exception(
            "the castling right "
                + right
                + " needs its king and rook at home; ttfuzz does not play Chess960");
      }
      rooks |= 1L << rook;
    }
    return rooks;
  }

  private static int enPassant(String field, char[] board, boolean white) {
    if (field.equals("-")) {
      return Position.NO_SQUARE;
    }
    require(
        field.matches(white ? "[a-h]6" : "[a-h]3")
            && board[Men.square(field, 0)] == Men.NONE
            && board[Men.square(field, 0) ^ 8] == Men.of('p', !white),
        Text.quote(field) + " is not '-' or a square that a pawn has just passed");
    return Men.square(field, 0);
  }

  private static int counter(String field) {
    require(
        field.matches("[0-9]{1,5}"),
        Text.quote(field) + " is no counter; is the word 'moves' missing?");
    return Integer.parseInt(field);
  }

  private static void requirePossible(Position position) {
    for (boolean white : List.of(true, false)) {
      String side = white ? "White" : "Black";
      int kings = Long.bitCount(position.squaresOf(Men.of('k', white)));
      long pawns = position.squaresOf(Men.of('p', white));
      int men =
          "kqrbnp"
              .chars()
              .map(kind -> Long.bitCount(position.squaresOf(Men.of((char) kind, white))))
              .sum();
      require(kings == 1, side + " has " + Text.count(kings, "king"));
      require((pawns & 0xFF000000000000FFL) == 0, side + " has a pawn on the first or last rank");
      require(men <= 16 && Long.bitCount(pawns) <= 8, side + " has too many men");
    }
    require(position.isLegal(), "the side that is not to move is in check");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw refusal(otherwise);
    }
  }

  private static BadInputException refusal(String why) {
    return new BadInputException("illegal position: " + why);
  }
}
