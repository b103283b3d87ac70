package io.ttfuzz.internal.tracedrun.chess;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Men;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Knows a FEN by its first four fields, without a square on which no pawn can take. Any other text
 * is a variant's, or means itself.
 */
public final class ChessNotation implements Notation {
  private static final int RANKS = 8;
  private static final Pattern SQUARE_PASSED = Pattern.compile("[a-h][36]");
  private static final Pattern EMPTY_SQUARES = Pattern.compile("[1-8]");
  private static final boolean[] IS_MAN = new boolean[256];

  /** One lookup for each letter spares a branch that cannot be predicted. */
  private static final boolean[] IS_OF_PLACEMENT = new boolean[256];

  static {
    "kqrbnpKQRBNP".chars().forEach(man -> IS_MAN[man] = true);
    "kqrbnpKQRBNP/012345678".chars().forEach(letter -> IS_OF_PLACEMENT[letter] = true);
  }

  @Override
  public void identify(Node node, Identity identity) {
    byte[] text = node.text;
    int placement = endOfPlacement(text, node.length);
    int castling = endOfField(text, placement + 2, node.length);
    int enPassant = endOfField(text, castling, node.length);
    if (placement < 0
        || enPassant == castling
        || enPassant - castling > 3
        || countsChecks(node, enPassant)) {
      if (!VariantFen.identify(node, identity)) {
        Notation.super.identify(node, identity);
      }
      return;
    }
    long board = Notation.hash(0, text, 0, castling);
    int clock = endOfField(text, enPassant, node.length);
    identity.ofPosition =
        text[castling + 1] != '-' && canTake(node.position())
            ? Notation.hash(board, text, castling, enPassant)
            : board;
    identity.ofKey = Notation.hash(board, text, castling, clock);
    identity.progress = clock == enPassant ? progress(text, placement) : 0;
    identity.isUnderstood = true;
    // Engines mix the fifty-move count in once it has two digits.
    identity.hasLateClock = clock - enPassant > 2;
  }

  /** Colours that are exchanged count as alike, since a mirror image may have that too. */
  @Override
  public Optional<List<String>> squares(String position) {
    return parse(position)
        .map(
            board ->
                IntStream.range(0, 64)
                    .mapToObj(
                        square ->
                            board.at(square) == Men.NONE
                                ? ""
                                : Men.kind(board.at(square))
                                    + (Men.isWhite(board.at(square)) == board.whiteMoves()
                                        ? "+"
                                        : "-"))
                    .toList());
  }

  /** Reads a text that is a FEN. It leaves out the castling rights if they are of Chess960. */
  public static Optional<Position> parse(String text) {
    List<String> fields = new ArrayList<>(Stream.of(text.split("\\s+", -1)).limit(4).toList());
    for (int tries = 0; tries < 2 && fields.size() == 4; tries++) {
      try {
        return Optional.of(Fen.parse(String.join(" ", fields)));
      } catch (BadInputException noFen) {
        fields.set(2, "-");
      }
    }
    return Optional.empty();
  }

  /** Returns the move from one position to the next as UCI writes it, with "null" for a pass. */
  public static Optional<String> moveBetween(Position from, Position to) {
    return from.withOtherSideToMove().repeats(to)
        ? Optional.of("null")
        : from.moves().stream()
            .filter(move -> from.after(move).repeats(to))
            .map(ChessMove::toString)
            .findFirst();
  }

  /**
   * A search that tries illegal moves meets positions that cannot be read. There a pawn beside the
   * square will do.
   */
  private static boolean canTake(String fen) {
    String[] fields = fen.split(" ", -1);
    if (!SQUARE_PASSED.matcher(fields[3]).matches()) {
      return true;
    }
    int square = Men.square(fields[3], 0);
    char pawn = Men.of('p', fields[1].equals("w"));
    String rank =
        EMPTY_SQUARES
            .matcher(fields[0].split("/", -1)[square < 32 ? 4 : 3])
            .replaceAll(run -> ".".repeat(Integer.parseInt(run.group())));
    List<ChessMove> takes =
        IntStream.of(-1, 1)
            .filter(
                side ->
                    square % 8 + side >= 0
                        && square % 8 + side < rank.length()
                        && rank.charAt(square % 8 + side) == pawn)
            .mapToObj(side -> new ChessMove((square ^ 8) + side, square, Men.NONE))
            .toList();
    return !takes.isEmpty()
        && parse(fen).map(position -> takes.stream().anyMatch(position::allows)).orElse(true);
  }

  /** The FEN of three-check has a field such as 3+3. */
  private static boolean countsChecks(Node node, int from) {
    for (int at = from; at < node.length; at++) {
      if (node.text[at] == '+') {
        return true;
      }
    }
    return false;
  }

  /** Returns a number that a capture or a pawn's move changes. */
  private static long progress(byte[] text, int end) {
    long progress = 1;
    for (int at = 0, square = 0; at < end; at++) {
      progress += (text[at] | ' ') == 'p' ? Notation.mix(square + 1L) : IS_MAN[text[at]] ? 1 : 0;
      square += IS_MAN[text[at]] ? 1 : text[at] == '/' ? 0 : text[at] - '0';
    }
    return progress;
  }

  /** Returns where the placement ends, if the text starts with one and a side, and else -1. */
  private static int endOfPlacement(byte[] text, int length) {
    int at = 0;
    int ranks = 1;
    for (; at < length && IS_OF_PLACEMENT[text[at] & 0xFF]; at++) {
      // Of those letters, only the slash is below the digits.
      ranks += (text[at] - '0') >>> 31;
    }
    return ranks == RANKS
            && at + 2 < length
            && text[at] == ' '
            && (text[at + 1] == 'w' || text[at + 1] == 'b')
        ? at
        : -1;
  }

  /**
   * Returns the end of the field after the one that ends at some place, or that place if there is
   * none.
   */
  static int endOfField(byte[] text, int end, int length) {
    int at = end + 1;
    while (at < length && text[at] != ' ') {
      at++;
    }
    return end < length ? at : end;
  }
}
