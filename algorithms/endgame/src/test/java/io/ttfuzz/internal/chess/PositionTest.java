package io.ttfuzz.internal.chess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  /** The counts are the Chess Programming Wiki's, from its page "Perft Results". */
  @ParameterizedTest
  @CsvSource({
    "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq -, 3, 8902",
    "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq -, 3, 97862",
    "8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - -, 4, 43238",
    "r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq -, 3, 9467"
  })
  void theNumberOfLinesIsThePublishedOne(String fen, int depth, long count) {
    assertThat(lines(Fen.parse(fen), depth)).isEqualTo(count);
  }

  private static long lines(Position position, int depth) {
    return depth == 0
        ? 1
        : position.moves().stream()
            .filter(position::allows)
            .mapToLong(move -> lines(position.after(move), depth - 1))
            .sum();
  }

  @Test
  void theClockCountsUntilAPawnMovesOrAManIsTaken() {
    Position position = Fen.parse("8/8/8/8/8/2k5/1R5P/4K3 w - - 7 30");
    assertThat(position.after(ChessMove.parse("h2h4")))
        .hasToString("8/8/8/8/7P/2k5/1R6/4K3 b - - 0 30");
    Position quiet = position.after(ChessMove.parse("e1f1"));
    assertThat(quiet.clock()).isEqualTo(8);
    assertThat(quiet.after(ChessMove.parse("c3b2"))).hasToString("8/8/8/8/8/8/1k5P/5K2 w - - 0 31");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      8/8/8/8/8/8/k1K5 w               | 7 ranks
      8/8/8/8/8/8/8/k1K6 w             | rank 1 has 9 squares
      8/8/8/8/8/8/8/k1K4X w            | 'X' is no man
      8/8/8/8/8/8/8/k1K5               | w or b
      8/8/8/8/8/8/8/k7 w               | White has 0 kings
      8/8/8/8/8/8/8/kK6 w              | not to move is in check
      p7/8/8/8/8/8/8/k1K5 w            | Black has a pawn on the first or last rank
      8/8/8/8/8/8/8/k1K5 w KQkq        | needs its king and rook at home
      8/8/8/8/8/8/8/k1K5 w - e6        | has just passed
      8/8/8/8/8/8/8/k1K5 w - - c1c2    | is the word 'moves' missing
      """)
  void anIllegalFenIsRefusedWithItsCause(String fen, String cause) {
    assertThatThrownBy(() -> Fen.parse(fen))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
