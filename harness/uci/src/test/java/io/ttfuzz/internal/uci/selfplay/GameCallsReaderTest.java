package io.ttfuzz.internal.uci.selfplay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameCallsReaderTest {
  private static final String FILE =
      """
      usi
      setoption name USI_MultiPV value 2
      isready
      usinewgame
      position startpos moves 7g7f P*5e
      go depth 5 nodes 300
      stop after 20 nodes
      usinewgame
      position sfen 4k/5/5/+P4/K4 b 2Pr 7
      go btime 0 wtime 0 byoyomi 1000
      """;

  @TempDir Path temp;

  @Test
  void aFileIsWrittenAsItWasRead() throws IOException {
    assertThat(read(FILE).text()).isEqualTo(FILE);
    assertThat(
            read(FILE.replaceAll("(?m)^(?=.)", "> ")
                    .replace("\n", "\r\n# a note\r\ninfo depth 1\r\n"))
                .text())
        .isEqualTo(FILE);
  }

  @Test
  void ofALogOfTwoEnginesTheFirstIsTaken() throws IOException {
    List<String> notes = new ArrayList<>();
    Path log =
        Files.writeString(
            temp.resolve("a.log"),
            "1 >A(0): position startpos\n2 >B(1): position startpos moves h3e3\n3 >A(0): go depth 2\n4 >B(1): go depth 9\n");
    assertThat(GameCallsReader.read(log, notes::add).canonicalText())
        .isEqualTo("ucinewgame\nposition startpos\ngo depth 2\n");
    assertThat(notes).singleElement().asString().contains("'B(1)' are left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      position startpos | no 'go' command
      position sfen moves 7g7f;go | :1: 'position' needs
      position startpos 7g7f;go | :1: 'position' needs
      go;go depth x | :2: 'depth' needs a whole number
      go perft 3 | is no search
      position startpos moves 7g7f é;go | :1: 'é' is no move
      and then position startpos moves 7g7f;go | :1: ttfuzz cannot tell
      """)
  void aWrongFileIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private GameCalls read(String text) throws IOException {
    return GameCallsReader.read(Files.writeString(temp.resolve("a.selfplay"), text), note -> {});
  }

  @Test
  void aGoRunsWithoutAWordThatIsNoLimit() throws IOException {
    assertThat(read("go depth 2 shallow").canonicalText()).endsWith("go depth 2\n");
  }
}
