package io.ttfuzz.internal.uci.script;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptReaderTest {
  private static final String FEN = "k7/8/1K6/8/8/8/8/7R w";
  private static final String PLAIN =
      "ucinewgame\nposition fen " + FEN + " - - 0 1 moves h1h2 a8b8\ngo depth 5\n";

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "position fen FEN moves h1h2 a8b8\r\ngo depth 5\r\n",
        "$ ./engine\nEngine 1.0 by Ann\nuci\nid name go depth 9\nuciok\n> ucinewgame\n> position fen FEN - - moves h1h2 a8b8\n>>> go depth 5\ninfo string: go depth 1\nbestmove h2h8",
        "12 >sf(0): position fen FEN - - 0 1 moves h1h2 a8b8\n13 >sf(0): go depth 5\n14 <sf(0): info depth 5 pv h2h8",
        "```\n# go depth 1\n  position\tfen  \"FEN\" moves H1H2 a8b8 // the wait\ngo\u00a0depth 5 # boom\nquit\n```",
        "The position is lost.\nposition is lost\n1. `position fen FEN moves h1h2 a8b8`\n2. `go depth 5`",
        "[Engine] [10:00:01.5] <  7> dev <--- position fen FEN - - 0 1 moves h1h2 a8b8\n[Engine] [10:00:01.6] <  7> dev <--- go depth 5\n[Engine] [10:00:01.7] <  7> dev ---> go depth 9",
        "DEBUG:chess.engine:<UciProtocol (pid=7)>: << position fen FEN moves h1h2 a8b8\nDEBUG:chess.engine:<UciProtocol (pid=7)>: << go depth 5\nDEBUG:chess.engine:<UciProtocol (pid=7)>: >> bestmove h2h8",
        "Warning; Illegal move\nFrom; position fen FEN - - 0 1 moves h1h2 a8b8\nCommand; go depth 5",
        "Position; fen FEN - - 0 1\nMoves; h1h2 a8b8\nCommand; go depth 5",
        "Warning; Illegal PV move - move a1a8 from dev\nInfo; info depth 5 seldepth 9 score cp 20 nodes 90 pv c6b6 a1a8\nPosition; fen FEN - - 0 1\nMoves; h1h2 a8b8",
        "Warning; Illegal PV move - move a1a8 from dev :: Info; info depth 5 score cp 1 pv c6b6 a1a8 :: Position; FEN - - 0 1 :: Moves; h1h2 a8b8",
        "> Info; info depth 9 pv c6b6\n> Position; fen FEN - - 0 1\n> Moves; h1h2 a8b8\n> Command; go depth 5",
        "[12/25/26 11:19:22] DEBUG    <UciProtocol (pid=42)>: << position engine.py:901\n     fen       \n     k7/8/1K6/8/8/8/8/\n     7R w - - 0 1 moves  \n     h1h2 a8b8\n   DEBUG    <UciProtocol (pid=42)>: << go depth engine.py:901\n     5\n   DEBUG    <UciProtocol (pid=42)>: >> bestmove engine.py:950\n     h2h8",
        "DEBUG <UciProtocol engine.py:901\n(pid=42)>: <<\nposition fen\nk7/8/1K6/8/8/8/8/7R\nw - - 0 1 moves h1h2 a8b8\n\u001b[32mDEBUG\u001b[0m <UciProtocol (pid=42)>: << \u001b]8;id=1;file:///engine.py\u001b\\engine.py\u001b]8;;\u001b\\:901\ngo depth 5",
        "2020-01-01 10:00:00,123-->1:position fen FEN moves h1h2 a8b8\n2020-01-01 10:00:00,124-->1:go depth 5\n2020-01-01 10:00:00,125<--1:bestmove h2h8",
        "\u001b[1;32mposition fen FEN – – 0 1 moves h1h2 a8b8\u001b[0m\ngo depth 5",
        "position fen FEN moves h1h2 a8b8\nIt should play h2h8 here:\ngo depth 5",
        "417 >first : position fen FEN moves h1h2 a8b8\n418 >first : go depth 5",
        "[info ] position fen FEN moves h1h2 a8b8\n[info ] go depth 5",
        "position fen FEN moves h1h2\na8b8\ngo depth\n5",
        "> position fen k7/8/1K6/8/8/\n> 8/8/7R w - - 0 1 mov\n> es h1h2 a8\n> b8\n> go depth 5",
        "position fen FEN \\\n  moves h1h2 a8b8\nd\nFen: 1k6/8/1K6/8/8/8/7R/8 w\nNow at 1k6/8/1K6/8/8/8/7R/8 w - - 2 2\ngo depth 5\ninfo depth 5 pv\nh2h8\nbestmove h2h8\nstop"
      })
  void commandsAreFoundAsPeoplePasteThem(String text) {
    assertThat(parse(text)).hasToString(PLAIN);
    assertThat(notes).isEmpty();
  }

  @Test
  void aCommentMayBeInAnyEncodingAndACommandMayNot(@TempDir Path temp) throws IOException {
    Charset western = Charset.forName("windows-1252");
    assertThat(
            ScriptReader.read(
                Files.writeString(temp.resolve("a"), "# größer\n" + PLAIN, western), note -> {}))
        .hasToString(PLAIN);
    for (byte[] bytes :
        List.of((PLAIN + "go\u00A0depth 2").getBytes(western), PLAIN.getBytes(UTF_16LE))) {
      assertThatThrownBy(() -> ScriptReader.read(Files.write(temp.resolve("b"), bytes), note -> {}))
          .hasMessageContaining("save it as UTF-8");
    }
  }

  @Test
  void whatIsWrittenIsReadBack() {
    String text =
        "ucinewgame\nsetoption name Log File value a #1\nposition startpos moves e2e4\ngo depth 3 nodes 50\nucinewgame\nposition startpos moves e2e4\ngo movetime 10\nstop\n";
    assertThat(parse(text)).hasToString(text);
    assertThat(parse(text).calls()).noneMatch(Go::runsToItsDepth);
  }

  @Test
  void eachFaultThatFastchessReportsIsACall() {
    assertThat(
            parse(
                "Info; info depth 3\nPosition; startpos\nMoves;\nWarning; again\nInfo; info depth 4\nPosition; startpos\nMoves; e2e4"))
        .hasToString(
            "ucinewgame\nposition startpos\ngo depth 3\nposition startpos moves e2e4\ngo depth 4\n");
  }

  @Test
  void anOptionCanBeLeftOutBeforeEveryGameOfEveryEngineButStaysWithinOne() {
    String game =
        "setoption name Hash value 64\nucinewgame\nsetoption name Hash value 32\nsetoption name Other value 1\nposition startpos\ngo depth 1\nsetoption name Hash value 8\ngo depth 2\n";
    Script script =
        parse(
                (game + game).replaceAll("(?m)^", ">dev(0): ")
                    + game.replaceAll("(?m)^", ">base(1): "))
            .withoutBeforeGames(command -> command.contains("Hash"));
    assertThat(
            script
                .asFile(script.setup())
                .lines()
                .filter(line -> line.startsWith("setoption"))
                .map(line -> line.split(" ", -1)[4]))
        .containsExactly("1", "8", "1", "8", "1", "8");
  }

  @Test
  void whatLooksLikeACommandButIsLeftOutGetsANote() {
    parse(
        "positon fen FEN\ngo figure\ngo perft 3\ngo depth 1\nposition startpos\ngo\nposition fen FEN");
    assertThat(notes)
        .map(note -> note.substring(0, 7))
        .containsExactly("a.uci:1", "a.uci:2", "a.uci:3", "a.uci:4", "a.uci:7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "positon fen FEN",
        "position startpos moves d2d4\n2024-03-30 23:12:25 d7d5",
        "position startpos moves d2d4\nDEBUG engine d7d5 c2c4",
        "and then position startpos",
        "flip",
        "moves e7e5",
        "# position fen FEN",
        "position startpos moves d2d4\n\nd7d5",
        "position startpos moves d2d4\nd7d5 and so on",
        "info string x\nid x: position fen FEN\nFEN"
      })
  void aGoIsLeftOutIfItsPositionMayHaveBeen(String skipped) {
    Script script =
        parse(
            "position startpos moves e2e4\ngo depth 1\n"
                + skipped
                + "\ngo depth 2\nposition startpos\ngo depth 3");
    assertThat(script.calls()).map(Go::depth).containsExactly(1, 3);
    assertThat(notes).anyMatch(note -> note.contains("this 'go' is left out"));
  }

  @ParameterizedTest
  @CsvSource({
    "'1 >A(0): ', '2 >B(1): '",
    "'[Engine] [1:00] < 7> dev <--- ', '[Engine] [1:00] < 8> dev <--- '",
    "'10:00:01 engine1> ', '10:00:02 engine2> '",
    "'<UciProtocol (pid=7)>: << ', '<UciProtocol (pid=8)>: << '"
  })
  void eachEngineOfALogKeepsItsOwnPosition(String first, String second) {
    assertThat(
            parse(
                first
                    + "position startpos\n"
                    + second
                    + "position fen FEN\n"
                    + first
                    + "go depth 1\n"
                    + second
                    + "go depth 2\n"
                    + first
                    + "go depth 3"))
        .hasToString(
            "ucinewgame\nposition startpos\ngo depth 1\nposition startpos\ngo depth 3\nucinewgame\nposition fen "
                + FEN
                + " - - 0 1\ngo depth 2\n");
    assertThat(notes).singleElement().asString().contains("2 engines");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">B(1): position fen FEN\n>A(0): go depth 1",
        ">A(0): go depth 1",
        "one: position startpos\ntwo: position fen FEN\none: go depth 1"
      })
  void aGoNeverBorrowsAnotherEnginesPosition(String log) {
    assertThatThrownBy(() -> parse(log)).hasMessageContaining("each 'go' in it is left out");
  }

  @Test
  void theOptionsBeforeTheFirstGameAreNoPartOfWhatAnIdStandsFor() {
    List<String> options = List.of("setoption name Hash value 1");
    Script script = parse(parse(PLAIN).asFile(options));
    assertThat(script).hasToString(PLAIN);
    assertThat(script.setup()).isEqualTo(options);
  }

  @Test
  void aPonderHitLeavesTheSearchToItsClock() {
    assertThat(parse("go ponder wtime 5 btime 6\nponderhit").last().goCommand())
        .isEqualTo("go wtime 5 btime 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      position fen k7/1K6/8/8/8/8/8/7R w | a.uci:2: illegal position
      position fen FEN moves h1a8        | a.uci:2: 'h1a8' is illegal in
      position fen FEN moves Rh8         | a.uci:2: 'Rh8' is no move
      position FEN                       | a.uci:2: expected 'fen' or 'startpos'
      position startpos e2e4             | a.uci:2: expected 'moves'
      go depth five                      | a.uci:2: 'depth' needs a whole number
      setoption Hash 1                   | a.uci:2: expected 'setoption name
      position startpos                  | no 'go' command
      """)
  void aWrongCommandIsRefusedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> parse("uci\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", " :: "})
  void twoMatesThatDisagreeAreSearchedWhereTheyWereAnnounced(String between) {
    String warning =
        "Warning; Sign mismatch in mate scores 3 and 1 from A (White) and B (Black)|Infos; info depth 5 seldepth 7 score mate 3 pv d2d4 ; info depth 9 score mate 1 pv d7d5|Position; startpos|Moves; e2e4 e7e5 d2d4";
    assertThat(parse((warning + " d7d5").replace("|", between)))
        .hasToString(
            "ucinewgame\nposition startpos moves e2e4 e7e5\ngo depth 5\nposition startpos moves e2e4 e7e5 d2d4\ngo depth 9\n");
    assertThat(notes).isEmpty();
    assertThatThrownBy(() -> parse(warning.replace(" e7e5 d2d4", "").replace("|", between)))
        .hasMessageContaining("each 'go' in it is left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", " :: "})
  void aWarningInALogIsNoEngineAndRunsOnlyIfTheLogLacksItsSearch(String between) {
    String log =
        """
        [Engine] [1:00] < 7> dev <--- position startpos
        [Engine] [1:00] < 7> dev <--- go depth 4
        [WARN  ] [1:00] <  > fastchess --- Warning; Illegal PV move - move e2e4 from dev|Info; info depth 2 pv e2e4 e2e4|Position; startpos|Moves;
        [Engine] [1:00] < 7> base <--- position startpos moves e2e4
        [Engine] [1:00] < 7> base <--- go depth 5
        [WARN  ] [1:00] <  > fastchess --- Warning; Incomplete mating PV - from dev|Info; info depth 3|Position; startpos|Moves; d2d4
        """;
    assertThat(parse(log.replace("|", between)).calls()).map(Go::depth).containsExactly(4, 5, 3);
    assertThat(notes).singleElement().asString().contains("2 engines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''        | 4k3/8/8/8/8/8/8/4K2R w K moves e1h1 | castles as in Chess960
      ''        | 4k3/8/8/8/8/8/8/5K1R w H            | castling rights of Chess960
      ''        | 4k3/8/8/8/8/8/8/5K1R w K            | does not play Chess960
      '>A(0): ' | 4k3/8/8/8/8/8/8/5K1R[] w -          | is no man
      '>A(0): ' | 4k3/8/8/8/8/8/8/5K1R w - moves h1   | is no move
      """)
  void aGameThatCannotBePlayedIsSkippedWithOneNote(String label, String fen, String why) {
    String skipped = "position fen " + fen + "\ngo depth 2\n";
    String log =
        "setoption name UCI_Chess960 value true\nucinewgame\n"
            + skipped
            + skipped
            + "stop\n"
            + PLAIN;
    Script script = parse(log.replaceAll("(?m)^", label));
    assertThat(script).hasToString(PLAIN);
    assertThat(script.setup()).isEmpty();
    assertThat(notes).singleElement().asString().startsWith("a.uci:3: note: ").contains(why);
  }

  @Test
  void aGoRunsWithoutAWordThatIsNoLimit() {
    assertThat(parse("go depth 2 shallow").last().goCommand()).isEqualTo("go depth 2");
    assertThat(notes).singleElement().asString().contains("'shallow'");
  }

  private Script parse(String text) {
    return ScriptReader.parse("a.uci", text.replace("FEN", FEN), notes::add);
  }
}
