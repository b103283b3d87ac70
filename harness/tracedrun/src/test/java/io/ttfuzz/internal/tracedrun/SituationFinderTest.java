package io.ttfuzz.internal.tracedrun;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.ChessMove;
import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.chess.Position;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.tracedrun.chess.Situation;
import io.ttfuzz.internal.tracedrun.chess.SituationFinder;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SituationFinderTest {
  private static final String START = "r3k2r/1P6/8/3pP3/8/8/6P1/R3K2R w KQkq d6 0 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      e1g1 | KINGSIDE_CASTLING
      e1c1 | QUEENSIDE_CASTLING
      e1f1 e8g8 | KINGSIDE_CASTLING
      g2g3 e8c8 | QUEENSIDE_CASTLING
      e5d6 | EN_PASSANT
      b7b8q | PROMOTION
      b7a8n | PROMOTION
      g2g4 null | NULL_MOVE_AFTER_DOUBLE_STEP
      g2g4 same null | NULL_MOVE_AFTER_DOUBLE_STEP
      g2g3 null |
      a1a3 null |
      g2g4 a8a7 null |
      a1a8 same |
      """)
  void aMoveIsKnownByWhatItChanges(String moves, Situation feature) {
    Position position = Fen.parse(START);
    StringBuilder lines = new StringBuilder("enter 0 9 0 1 - " + position);
    int ply = 0;
    for (String move : moves.split(" ", -1)) {
      ply += move.equals("same") ? 0 : 1;
      position =
          move.equals("same")
              ? position
              : move.equals("null")
                  ? position.withOtherSideToMove()
                  : position.after(ChessMove.parse(move));
      lines.append(";enter " + ply + " 1 0 1 - " + position);
    }
    assertThat(reached(lines + ";leave 0".repeat(moves.split(" ", -1).length + 1)))
        .containsExactlyElementsOf(Stream.ofNullable(feature).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      enter 0 1 0 1 - a; leave 0 stopped | STOP
      enter 0 1 0 1 - a | STOP
      enter 0 1 0 1 - a; enter 1 0 0 1 - b; enter 0 1 0 1 - a; leave 0 | STOP
      enter 0 1 0 1 - a; leave 0 partial | MULTI_PV
      enter 1 1 0 1 - a; leave 0 partial |
      enter 2 1 0 1 - a; leave -998 | MATE
      enter 2 1 -998 1 - a; leave -998 |
      enter 2 1 0 1 - a; leave -997 |
      """)
  void theRestIsKnownByHowANodeEnds(String lines, Situation feature) {
    assertThat(reached(lines)).containsExactlyElementsOf(Stream.ofNullable(feature).toList());
  }

  @Test
  void aTableIsCrowdedOnceManyStoresPutAnotherKeyOut() {
    String two =
        "store a 1 1 lower 5 -;store b 1 1 lower 5 -;store b 1 1 lower 6 -;store c - 1 lower 5 -;";
    assertThat(reached(two.repeat(500))).isEmpty();
    assertThat(reached(two.repeat(501))).containsExactly(Situation.CROWDED_TABLE);
    assertThat(reached("enter 0 1 0 1 - a;leave 0;".repeat(100_000)))
        .containsExactly(Situation.MANY_NODES);
  }

  private static Set<Situation> reached(String lines) {
    SituationFinder finder = new SituationFinder(1000);
    TraceRecording.of(
            Stream.of(lines.split(";", 0))
                .map(line -> "ttf " + line.strip())
                .collect(Collectors.joining("\n")))
        .playTo(finder);
    return finder.reached();
  }
}
