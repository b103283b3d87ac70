package io.ttfuzz.internal.chess;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.wolfraam.chessgame.ChessGame;
import io.github.wolfraam.chessgame.notation.NotationType;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library needs Java 21, so this is compiled only from there on. */
class LibraryMovesTest {
  /** Random games from starts that reach castling, en passant, promotion and the bare endings. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1",
        "r3k2r/1P4p1/8/2p2P2/1p2p3/8/P2P2p1/R3K2R w KQkq - 0 1",
        "8/8/3k4/6r1/8/2Q5/8/4K3 w - - 0 1",
        "8/2n5/3k4/8/8/2R5/8/4K3 b - - 0 1",
        "8/8/3k4/8/8/8/1P6/4K3 w - - 0 1"
      })
  void movesAreThoseOfALibrary(String fen) {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      ChessGame theirs = new ChessGame(fen);
      Position ours = Fen.parse(fen);
      for (int ply = 0; ply < 50 && !ours.moves().isEmpty(); ply++) {
        List<ChessMove> moves = ours.moves();
        assertThat(moves.stream().map(ChessMove::toString))
            .as("%s", ours)
            .containsExactlyInAnyOrderElementsOf(
                theirs.getLegalMoves().stream()
                    .map(move -> theirs.getNotation(NotationType.UCI, move))
                    .toList());
        ChessMove any = new ChessMove(moves.get(0).from(), random.nextInt(64), Men.NONE);
        assertThat(ours.allows(any)).isEqualTo(moves.contains(any));
        ChessMove move = moves.get(random.nextInt(moves.size()));
        theirs.playMove(NotationType.UCI, move.toString());
        ours = ours.after(move);
        assertThat(ours.inCheck()).isEqualTo(theirs.isKingAttacked());
        assertThat(ours.repeats(Fen.parse(theirs.getFen()))).isTrue();
        assertThat(Fen.parse(ours.toString())).isEqualTo(ours);
      }
    }
  }
}
