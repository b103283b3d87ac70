package io.ttfuzz.internal.uci.judge;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.client.Reply;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.ScriptReader;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefereeTest {
  static final Endgames ENDGAMES = new Endgames(Path.of("../../target/endgames"), note -> {});

  private static final MateNotation IN_MOVES =
      new MateNotation(true, Set.of(Habit.MOVES), Habit.MOVES, false, null);
  private static final MateReading AS_UCI_SAYS = new MateReading(IN_MOVES, IN_MOVES);

  private static final Map<String, String> POSITIONS =
      Map.of(
          "win2", "k7/8/2K5/8/8/8/8/7R w - -",
          "win3", "8/7k/8/6K1/8/5R2/8/8 w - -",
          "loss1", "k7/8/1K6/8/8/8/8/7R b - -",
          "draw", "k7/8/K7/P7/8/8/8/8 w - -",
          "pawn1", "k7/2P5/1K6/8/8/8/8/8 w - -",
          "pawn2", "k7/8/1KP5/8/8/8/8/8 w - -",
          "many2", "k7/8/2K5/8/8/8/PPP5/7R w - -",
          "start", "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq -");

  /** A name's number is its mate. The last column has the flaws, or else how much is judged. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      win2     | depth 5             |         | mate 2            | c6b6 a8b8 h1h8 | ALL
      win2     | depth 5             |         | mate 9            | h1h2      | ALL
      win2     | depth 5             |         | cp 500            | h1h2      | ALL
      win3     | depth 5             |         | mate 4            | f3f7      | ALL
      win2     | depth 5             |         | mate 1            | c6b6      | SHORT_MATE
      win2     | depth 5             |         | mate 0            | c6b6      | FALSE_MATE
      win2     | depth 5             |         | mate -3           | c6b6      | FALSE_MATE
      win2     | depth 5             |         | mate 1 upperbound | c6b6      | MOVES
      win2     | depth 5             |         | ''                | c6b6      | MOVES
      win2     | depth 5             |         | ''                | a1a1      | ILLEGAL_MOVE
      win2     | movetime 100        |         | mate 1            | c6b6      | SHORT_MATE
      win2     | wtime 600 btime 600 |         | mate 1            | c6b6      | SHORT_MATE
      win2     | mate 1              |         | mate 1            | c6b6      | SHORT_MATE
      win2     | depth 5 nodes 9     |         | mate 1            | a1a1      | SHORT_MATE ILLEGAL_MOVE
      win2     | depth 5 nodes 9     | earlier | mate 1            | a1a1      | NOTHING
      win2     | depth 5             | stopped | mate 1            | a1a1      | NOTHING
      win2     | depth 5             |         | mate 2            | h1h2      | MOVE_GIVES_UP_MATE
      win2     | depth 5             | Skill Level value 3         | mate 2 | h1h2 | ALL
      win2     | depth 5             | Skill Level value 20        | mate 2 | h1h2 | MOVE_GIVES_UP_MATE
      win2     | depth 5             | UCI_LimitStrength value true | mate 2 | h1h2 | ALL
      win2     | depth 5             | UCI_Variant value atomic    | mate 1 | c6b6 | NOTHING
      win2     | depth 5             | UCI_Variant value chess     | mate 1 | c6b6 | SHORT_MATE
      win2     | depth 5             | UCI_Chess960 value true     | mate 1 | c6b6 | SHORT_MATE
      start    | depth 5             | UCI_Chess960 value true     | cp 0   | e1h1 | NOTHING
      win2     | depth 5             |         | cp 0              | c6b7      | ILLEGAL_MOVE
      win2     | depth 5             |         | cp 0              | (none)    | ILLEGAL_MOVE
      win2     | depth 5             |         | cp 0              | c6b6 a8a7 | ILLEGAL_LINE
      win2     | searchmoves h1h8    |         | mate -3           | h1h8      | MOVES
      win2     | searchmoves h1h8    |         | mate 1            | h1h8      | SHORT_MATE
      loss1    | depth 5             |         | mate -1           | a8b8      | ALL
      loss1    | depth 5             |         | mate 4            | a8b8      | FALSE_MATE
      draw     | depth 5             |         | mate 30           | a6b6      | FALSE_MATE
      many2    | movetime 9          |         | mate 2            | c6b6      | ALL
      many2    | movetime 9          |         | mate 1            | c6b6      | SHORT_MATE
      many2    | movetime 9          |         | mate 2            | a2a3      | MOVE_GIVES_UP_MATE
      start    | movetime 9          |         | mate 2            | e2e4      | FALSE_MATE
      start    | movetime 9          |         | mate 20           | e2e4      | MOVES
      start    | movetime 9          |         | cp 20             | e2e4 e7e5 | ALL
      start    | movetime 9          |         | cp 20             | e2e4 e2e4 | ILLEGAL_LINE
      win2     | depth 4             | width   | cp 500            | h1h2      | MISSED_MATE
      win2     | depth 3             | width   | cp 500            | h1h2      | ALL
      win2     | depth 9             | width 3 | cp 500            | h1h2      | ALL
      win2     | depth 9             | width 4 | cp 500            | h1h2      | MISSED_MATE
      win2     | depth 3             | width 9 | cp 500            | h1h2      | ALL
      win2     | movetime 9          | width 4 | cp 500            | h1h2      | ALL
      win2     | movetime 9          | width 5 | cp 500            | h1h2      | MISSED_MATE
      win2     | searchmoves h1h2    | width 9 | cp 500            | h1h2      | ALL
      win2     | depth 4             | width   | mate 2            | c6b6      | ALL
      win2     | depth 4             | width   | mate 3            | c6b6      | LONG_MATE
      loss1    | depth 3             | width   | cp -500           | a8b8      | MISSED_MATE
      win2 96  | depth 4             | width   | cp 0              | h1h2      | MISSED_MATE
      win2 97  | depth 4             | width   | cp 0              | h1h2      | ALL
      win2 moves h1h2 a8a7 h2h1 a7a8                     | depth 4 | width | cp 0   | h1h2 | ALL
      win2 moves h1h2 a8a7 h2h1 a7a8                     | depth 4 |       | mate 1 | c6b6 | SHORT_MATE
      win2 moves h1h2 a8a7 h2h1 a7a8 h1h2 a8a7 h2h1 a7a8 | depth 4 |       | mate 1 | c6b6 | NOTHING
      win2 97  | depth 5             | fifty   | mate 2            | c6b6      | ALL
      win2 98  | depth 5             | fifty   | mate 2            | c6b6      | MATE_PAST_FIFTY
      win2 98  | depth 5             |         | mate 2            | c6b6      | ALL
      win2 97  | depth 5             | fifty   | mate 9            | h1h2      | MATE_PAST_FIFTY
      loss1 98 | depth 5             | fifty   | mate -1           | a8b8      | ALL
      loss1 99 | depth 5             | fifty   | mate -1           | a8b8      | MATE_PAST_FIFTY
      pawn1 99 | depth 5             | fifty   | mate 1            | c7c8q     | ALL
      pawn2 99 | depth 5             | fifty   | mate 30           | c6c7      | MOVES
      pawn2 99 | depth 5             | fifty   | mate 1            | c6c7      | SHORT_MATE
      many2 98 | depth 5             | fifty   | mate 2            | c6b6      | MOVES
      many2 98 | depth 5             |         | mate 2            | c6b6      | ALL
      many2    | movetime 9          |         | mate 3            | c6c7      | ALL
      loss1 moves a8b8 h1h2 b8a8 h2h1                    | depth 3 | width | cp 0   | a8b8 | ALL
      win2 moves c6b6                                    | depth 3 | width | cp 0   | a8b8 | MISSED_MATE
      win2 100 | depth 5             | fifty   | mate 2            | (none)    | NOTHING
      """)
  void anAnswerIsHeldToTheTruth(
      String position, String go, String given, String score, String line, String expected) {
    String name = position.split(" ", -1)[0];
    String flag = Objects.toString(given, "");
    Go call =
        ScriptReader.parse(
                "",
                "position fen " + position.replace(name, POSITIONS.get(name)) + "\ngo " + go,
                note -> {})
            .last();
    List<String> moves = List.of(line.split(" "));
    int depth = flag.startsWith("width ") ? Integer.parseInt(flag.substring("width ".length())) : 0;
    UciRuling ruling =
        new UciReferee(
                ENDGAMES, new UciFamily(flag.equals("fifty"), flag.startsWith("width"), 0, 0))
            .rule(
                call,
                new Reply(score, moves, depth, moves.get(0), flag.equals("stopped")),
                AS_UCI_SAYS,
                new Circumstances(List.of("setoption name " + flag), flag.equals("earlier")));
    assertThat(
            ruling.flaws().isEmpty()
                ? ruling.judged().name()
                : ruling.flaws().stream().map(UciFlaw::name).collect(Collectors.joining(" ")))
        .isEqualTo(expected);
    assertThat(ruling.detail().isEmpty()).isEqualTo(ruling.judged() == UciRuling.Judged.ALL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      win2  | 5 | ''                | 5 | false | mate in 2           | the engine gave no score
      win2  | 5 | mate 2 lowerbound | 5 | false | mate in 2           | the engine's last score is not exact
      win2  | 5 | cp 0              | 6 | true  | mate in 2           | the engine ignores 'go depth'
      win2  | 5 | cp 0              | 5 | true  | mate in 2           | the search outlasted
      start | 0 | cp 0              | 6 | true  | unknown             | the search outlasted
      many2 | 5 | mate 3            | 5 | false | mate in 3 or sooner | ''
      many2 | 5 | mate 1            | 5 | false | no mate in 1        | ''
      many2 | 5 | mate -1           | 5 | false | not mated in 1      | ''
      """)
  void aRulingSaysWhatIsKnownAndWhyNoMore(
      String name,
      int depth,
      String score,
      int reached,
      boolean stopped,
      String truth,
      String reason) {
    UciRuling ruling =
        rule(
            Go.of(Fen.parse(POSITIONS.get(name)), depth),
            new Reply(score, List.of(), reached, "c6b6", stopped),
            List.of());
    assertThat(ruling.truth()).isEqualTo(truth);
    assertThat(ruling.detail()).startsWith(reason);
  }

  @ParameterizedTest
  @CsvSource({"atomic, chess, true", "chess, atomic, false"})
  void theLastSettingOfAnOptionCounts(String first, String second, boolean isJudged) {
    String variant = "setoption name UCI_Variant value ";
    List<String> options =
        List.of(variant + first, variant + second, "setoption name Hash value 1");
    assertThat(
            rule(Go.of(Fen.START, 1), new Reply("cp 0", List.of(), 1, "e2e4", false), options)
                .counts())
        .isEqualTo(isJudged);
  }

  @Test
  void theLegalPartOfALineEndsAtItsFirstIllegalMove() {
    assertThat(UciReferee.legalPart(Fen.START, List.of("e2e4", "e7e5", "e4e5", "a7a6")))
        .isEqualTo(2);
  }

  private static UciRuling rule(Go call, Reply reply, List<String> options) {
    return new UciReferee(ENDGAMES, new UciFamily(false, false, 0, 0))
        .rule(call, reply, AS_UCI_SAYS, new Circumstances(options, false));
  }
}
