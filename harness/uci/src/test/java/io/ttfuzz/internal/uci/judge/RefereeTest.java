package io.ttfuzz.internal.uci.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.endgame.Distance;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RefereeTest {
  private static final Endgames ENDGAMES = new Endgames(Path.of("target/endgames"), note -> {});
  private static final Map<String, String> POSITIONS =
      Map.of(
          "win2", "k7/8/2K5/8/8/8/8/7R w - -",
          "loss1", "k7/8/1K6/8/8/8/8/7R b - -",
          "draw", "k7/8/K7/P7/8/8/8/8 w - -",
          "many", "k7/8/2K5/8/8/8/PPP5/7R w - -");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      win2                  | depth 5         |       | mate 2            | c6b6 a8b8 h1h8 |
      win2                  | depth 5         |       | mate 9            | h1h2           |
      win2                  | depth 5         |       | cp 500            | h1h2           |
      win2                  | depth 5         |       | mate 1            | c6b6           | SHORT_MATE
      win2                  | depth 5         |       | mate 0            | c6b6           | FALSE_MATE
      win2                  | depth 5         |       | mate -3           | c6b6           | FALSE_MATE
      win2                  | depth 5         |       | mate 1 upperbound | c6b6           |
      win2                  | depth 5 nodes 9 |       | mate 1            | a1a1           |
      win2                  | depth 5         |       | mate 2            | h1h2           | MOVE_GIVES_UP_MATE
      win2                  | depth 5         |       | cp 0              | c6b7           | ILLEGAL_MOVE
      win2                  | depth 5         |       | cp 0              | (none)         | ILLEGAL_MOVE
      win2                  | depth 5         |       | cp 0              | c6b6 a8a7      | ILLEGAL_LINE
      loss1                 | depth 5         |       | mate -1           | a8b8           |
      loss1                 | depth 5         |       | mate 4            | a8b8           | FALSE_MATE
      draw                  | depth 5         |       | mate 30           | a6b6           | FALSE_MATE
      many                  | depth 5         |       | mate 1            | a1a1           |
      win2                  | depth 4         | width | cp 500            | h1h2           | MISSED_MATE
      win2                  | depth 3         | width | cp 500            | h1h2           |
      win2                  | depth 4         | width | mate 3            | c6b6           | LONG_MATE
      loss1                 | depth 3         | width | cp -500           | a8b8           | MISSED_MATE
      win2 97               | depth 4         | width | cp 0              | h1h2           |
      win2 moves h1h2 a8a7 h2h1 a7a8 | depth 4 | width | cp 0            | h1h2           |
      win2 97               | depth 5         | fifty | mate 2            | c6b6           |
      win2 98               | depth 5         | fifty | mate 2            | c6b6           | MATE_PAST_FIFTY
      win2 98               | depth 5         |       | mate 2            | c6b6           |
      win2 97               | depth 5         | fifty | mate 9            | h1h2           | MOVE_GIVES_UP_MATE
      loss1 98              | depth 5         | fifty | mate -1           | a8b8           |
      loss1 99              | depth 5         | fifty | mate -1           | a8b8           | MATE_PAST_FIFTY
      win2 100              | depth 5         | fifty | mate 2            | (none)         |
      """)
  void anAnswerIsHeldToTheTruth(
      String position, String go, String flag, String score, String line, UciFlaw flaw) {
    String name = position.split(" ", -1)[0];
    Go call =
        ScriptReader.parse(
                "",
                "position fen " + position.replace(name, POSITIONS.get(name)) + "\ngo " + go,
                note -> {})
            .last();
    List<String> moves = List.of(line.split(" "));
    Referee referee =
        new Referee(ENDGAMES, new UciFamily("fifty".equals(flag), "width".equals(flag), 0, 0));
    assertThat(
            referee
                .rule(call, new Reply(score, moves, moves.get(0), false), MateCounting.AS_UCI_SAYS)
                .flaw())
        .isEqualTo(flaw);
    assertThat(
            referee
                .rule(call, new Reply(score, moves, moves.get(0), true), MateCounting.AS_UCI_SAYS)
                .flaw())
        .isNull();
  }

  @Test
  void theProbesOfAnEnginesCountingTellItsHabitsApart() {
    assertThat(
            Stream.concat(MateCounting.WINS.stream(), MateCounting.LOSSES.stream())
                .map(fen -> ENDGAMES.distance(Fen.parse(fen)).plies()))
        .containsExactly(1, 3, 5, 2, 4);
  }

  @ParameterizedTest
  @EnumSource(MateCounting.Habit.class)
  void eachHabitIsReadAsItPrints(MateCounting.Habit habit) {
    assertThat(IntStream.range(1, 20).mapToObj(Distance::new))
        .allMatch(truth -> habit.read(habit.print(truth)).equals(truth));
  }
}
