package io.ttfuzz.internal.uci.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepetitionTest {
  private static final String ROOKS = "4k3/8/8/8/8/8/8/R3K2R w ";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      its own move | - | a1a2 e8d8 a2a3 d8e8 a3a2 e8f8 a2a4 f8e8 | 3 | cp 300 | a4a2 | a4a2 | [a4a2] [1, 5, 9]
      a mate | - | a1a2 e8d8 a2a3 d8e8 a3a2 e8f8 a2a4 f8e8 | 3 | mate 9 | | a4a2 | [a4a2] [1, 5, 9]
      the reply | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 | a3a1 | a3a1 | [a3a1, f8e8] [0, 4, 8]
      only the second time | - | a1a2 e8d8 a2a1 d8e8 | 3 | cp 900 | a1a2 | a1a2 |
      a right to castle that was lost | KQ | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 | a3a1 | a3a1 |
      another move | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 | a3a4 | a3a4 |
      no clear win | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 299 | a3a1 | a3a1 |
      a loss | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | mate -3 | a3a1 | a3a1 |
      a bound | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 lowerbound | a3a1 | a3a1 |
      the score of another move | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 | a3a4 | a3a1 |
      too near the horizon | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 2 | cp 900 | a3a1 | a3a1 |
      an illegal move | - | a1a2 e8d8 a2a1 d8e8 a1a3 e8f8 | 3 | cp 900 | a1a2 | a1a2 |
      """)
  void aWinIsClaimedIntoARepetitionOnlyByTheRule(
      String what,
      String rights,
      String moves,
      int depth,
      String score,
      String line,
      String best,
      String expected) {
    Position start = Fen.parse(ROOKS + rights + " - 0 1");
    Go call =
        Go.of(start, depth)
            .at(start, Stream.of(moves.split(" ", -1)).map(ChessMove::parse).toList());
    assertThat(
            Repetition.claimedIn(
                    call, new Reply(score, Stream.ofNullable(line).toList(), depth, best, false))
                .map(found -> found.line() + " " + found.plies()))
        .isEqualTo(Optional.ofNullable(expected));
  }
}
