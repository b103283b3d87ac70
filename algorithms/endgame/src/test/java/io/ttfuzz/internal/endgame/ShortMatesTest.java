package io.ttfuzz.internal.endgame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortMatesTest {
  /** Morphy's problem, the end of Legal's game, and the attack of Lasker against Thomas in 1912. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kbK5/pp6/1P6/8/8/8/8/R7 w                                           |  2 | HOLDS
      kbK5/pp6/1P6/8/8/8/8/R7 w                                           |  1 | FAILS
      kbK5/pp6/RP6/8/8/8/8/8 b                                            | -1 | HOLDS
      kbK5/pp6/RP6/8/8/8/8/8 b                                            |  3 | FAILS
      rn1qkbnr/ppp2p1p/3p2p1/4N3/2B1P3/2N5/PPPP1PPP/R1BbK2R w KQkq        |  2 | HOLDS
      rn3rk1/pbppq1pp/1p2pb2/4N2Q/3PN3/3B4/PPP2PPP/R3K2R w KQ             |  7 | HOLDS
      rn3rk1/pbppq1pp/1p2pb2/4N2Q/3PN3/3B4/PPP2PPP/R3K2R w KQ             |  3 | FAILS
      rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq                  | 30 | OPEN
      k7/2Q5/8/8/8/8/PPP5/K7 b                                            | -5 | FAILS
      """)
  void aClaimIsProvedRefutedOrLeftOpen(String fen, int moves, ShortMates.Proof proof) {
    assertThat(ShortMates.prove(Fen.parse(fen), Distance.ofMoves(moves), List.of()))
        .isEqualTo(proof);
  }

  @Test
  void anAnnouncedLineDoesNotKeepAMateFromBeingProved() {
    Position position = Fen.parse("rn3rk1/pbppq1pp/1p2pb2/4N2Q/3PN3/3B4/PPP2PPP/R3K2R w KQ");
    List<ChessMove> line =
        Stream.of("h5h7 g8h7 e4f6 h7h6 e5g4 h6g5 f2f4 g5h4 g2g3 h4h3 d3f1 b7g2 g4f2".split(" "))
            .map(ChessMove::parse)
            .toList();
    assertThat(ShortMates.prove(position, Distance.ofMoves(7), line))
        .isEqualTo(ShortMates.Proof.HOLDS);
  }

  @Property(seed = "1", tries = 300)
  void itAgreesWithTheTables(@ForAll Random random) {
    Position position;
    do {
      int[] squares =
          IntStream.generate(() -> random.nextInt(4) + 8 * random.nextInt(4))
              .distinct()
              .limit(3)
              .toArray();
      position = Position.of("KkQ", squares, random.nextBoolean());
    } while (!position.isLegal());
    Distance claim = Distance.ofMoves(random.nextInt(-2, 4));
    assertThat(ShortMates.prove(position, claim, position.moves().stream().limit(2).toList()))
        .isEqualTo(
            TABLES.distance(position).bearsOut(claim)
                ? ShortMates.Proof.HOLDS
                : ShortMates.Proof.FAILS);
  }

  private static final Endgames TABLES = new Endgames(Path.of("target/endgames"), note -> {});
}
