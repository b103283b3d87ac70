package io.ttfuzz.internal.uci.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.game.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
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
        "The position is lost.\nposition is lost\n1. `position fen FEN moves h1h2 a8b8`\n2. `go depth 5`"
      })
  void commandsAreFoundAsPeoplePasteThem(String text) {
    assertThat(parse(text)).hasToString(PLAIN);
    assertThat(notes).isEmpty();
  }

  @Test
  void whatIsWrittenIsReadBack() {
    String text =
        "ucinewgame\nsetoption name Log File value a #1\nposition startpos moves e2e4\ngo depth 3 nodes 50\nucinewgame\nposition startpos moves e2e4\ngo movetime 10\n";
    assertThat(parse(text)).hasToString(text);
    assertThat(parse(text).calls()).noneMatch(Go::runsToItsDepth);
  }

  @Test
  void whatLooksLikeACommandButIsLeftOutGetsANote() {
    parse("positon fen FEN\ngo figure\ngo perft 3\ngo depth 1\nposition fen FEN");
    assertThat(notes)
        .map(note -> note.substring(0, 7))
        .containsExactly("a.uci:1", "a.uci:2", "a.uci:3", "a.uci:5");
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
      go depth 5 quickly                 | a.uci:2: 'quickly' is no limit
      setoption Hash 1                   | a.uci:2: expected 'setoption name
      position startpos                  | no 'go' command
      """)
  void aWrongCommandIsRefusedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> parse("uci\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Script parse(String text) {
    return ScriptReader.parse("a.uci", text.replace("FEN", FEN), notes::add);
  }
}
