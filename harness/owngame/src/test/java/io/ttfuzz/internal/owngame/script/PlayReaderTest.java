package io.ttfuzz.internal.owngame.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayReaderTest {
  @Test
  void theReleasedFileReadsAsItDid() {
    assertThat(PlayReader.read(Fixtures.file("format-3/every-step.play")).toString())
        .isEqualTo(
            """
            search depth 3
            search depth 12 after e4 'Qh7#' '(1, 2)' 'U'\\''' after
            key
            key after '#1' 'a\\b'
            """);
  }

  @Test
  void anyMoveComesBackAsItWasWritten() {
    Random random = new Random(1);
    List<String> letters = List.of("a", " ", "#", "'", "\"", "\\", "$", "\u00a0", "é", "♞", "%");
    for (int round = 0; round < 500; round++) {
      Moves moves =
          Moves.of(
              Stream.generate(
                      () ->
                          random
                              .ints(1 + random.nextInt(4), 0, letters.size())
                              .mapToObj(letters::get)
                              .collect(Collectors.joining()))
                  .limit(3)
                  .toList());
      Play play = new Play(List.of(new Play.Call(moves, 1)), List.of(moves));
      assertThat(PlayReader.parse("a", play.toString())).isEqualTo(play);
    }
  }

  @Test
  void aCommentMayBeInAnyEncodingAndAMoveMayNot(@TempDir Path temp) throws IOException {
    Charset western = Charset.forName("windows-1252");
    assertThat(
            PlayReader.read(Files.writeString(temp.resolve("a"), "key after a # größer", western)))
        .hasToString("key after a\n");
    assertThatThrownBy(
            () -> PlayReader.read(Files.writeString(temp.resolve("b"), "key after é", western)))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void whatEditorsPutInIsPassedOver() {
    assertThat(PlayReader.parse("a", "\uFEFFSearch\u00a0DEPTH\t2 After a  b \r\n\r\nkey\r"))
        .hasToString("search depth 2 after a b\nkey\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "# nothing"          | a: the file has no step
      search 3             | a:1: a line is 'search depth N after MOVE ...' or
      search depth 0       | a:1: the depth must be from 1 to 1,000, not '0'
      search depth 2 e4    | a:1: the moves must follow the word 'after', not 'e4'
      key after U'         | a:1: a ' is not closed
      key after ''         | a:1: '' is no move
      """)
  void aBadFileIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> PlayReader.parse("a", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aTokenIsReadAsItIsWritten() {
    assertThat(PlayToken.parse(" P1-N100-C2-00C0FFEE00C0FFEE\n"))
        .hasToString("p1-n100-c2-00c0ffee00c0ffee");
    assertThatThrownBy(() -> PlayToken.parse("p4-00c0ffee00c0ffee"))
        .hasMessageContaining("is not of family p1");
  }
}
