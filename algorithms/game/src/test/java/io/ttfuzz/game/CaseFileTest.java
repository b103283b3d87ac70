package io.ttfuzz.game;

import static io.ttfuzz.game.Game.INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
  private static final String CLEAN =
      """
      @ttfuzz 1
      v -3 W b é
      b 3 B
      é 1 B
      @store v value=-2 depth=4 flag=lower
      @search v alpha=-inf beta=5 depth=2
      """;

  @TempDir Path temp;

  static Stream<Arguments> savedForms() {
    return Stream.of(
        Arguments.of("UTF-8 with a mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
        Arguments.of("UTF-16 with a mark", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of("UTF-16BE with a mark", CLEAN.getBytes(StandardCharsets.UTF_16)),
        Arguments.of("UTF-32", ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE"))),
        Arguments.of(
            "a comment in Windows-1252",
            joined(
                CLEAN.getBytes(UTF_8),
                "# größer – “so”\n".getBytes(Charset.forName("windows-1252")))),
        typed("CRLF", CLEAN.replace("\n", "\r\n")),
        typed("CR", CLEAN.replace("\n", "\r")),
        typed("tabs", CLEAN.replace(" ", "\t\t")),
        typed("odd spaces", CLEAN.replace(" ", "\u00A0\u3000\u200B")),
        typed("blank lines and comments", CLEAN.replace("\n", " # so\n\n  \n  ")),
        typed("the Unicode minus", CLEAN.replace("-", "−")),
        typed(
            "signs and wide digits",
            CLEAN.replace("b 3", "b +3").replace("=5", "=５").replace("inf", "∞")),
        typed(
            "upper case",
            CLEAN
                .replace("@search", "@SEARCH")
                .replace("@ttfuzz", "@TTFUZZ")
                .replace("depth", "Depth")
                .replace("lower", "LB")),
        typed("spaces around =", CLEAN.replace("=", " = ")),
        typed("a combining accent", CLEAN.replace("b é", "b e\u0301")),
        typed(
            "colours left out or spelled",
            CLEAN.replace(" W ", " ").replace("3 B", "3 black").replace("1 B", "1")),
        typed("no version and no last line end", CLEAN.replace("@ttfuzz 1\n", "").strip()));
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "GBK", "UTF-16LE", "UTF-16BE"})
  void aNameThatCannotBeReadAsksForUtf8(String encoding) throws IOException {
    Path file = Files.writeString(temp.resolve("x.case"), CLEAN, Charset.forName(encoding));
    assertThatThrownBy(() -> CaseFile.read(file))
        .hasMessageMatching(".*x.case:[12]: .* save it as UTF-8");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedForms")
  void readsAsTheCleanFile(String form, byte[] bytes) throws IOException {
    assertThat(CaseFile.format(CaseFile.read(Files.write(temp.resolve("x.case"), bytes))))
        .as(form)
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a 0 b;b 0 c;c 0 b                        | 3 | cycle
      a 0 W a                                  | 1 | cycle
      a 0 b;b 0 x                              | 2 | unknown node 'x'
      a 0;;a 1                                 | 3 | duplicate node 'a', first on line 1
      a 0 W c;c 0 W                            | 1 | two moves in a row by White
      a 0 c d;c 0 d;d 0                        | 2 | two moves in a row by Black
      a 0;@search a alpha=3 beta=3             | 2 | alpha >= beta
      a 0;@search x                            | 2 | unknown node 'x'
      a 0;@search depth=1                      | 2 | needs a node's name
      a 0;@search a depth=-1                   | 2 | depth must be from 0
      a 0;@search a depth=1 depth=2            | 2 | given twice
      a 0;@search a deep=1                     | 2 | unexpected 'deep=1'
      a 0;@search a stop=0                     | 2 | counts node visits from 1
      a 0;@store a value=0 depth=0             | 2 | needs flag=
      a 0;@store a value=0 depth=0 flag=beta   | 2 | flag must be
      a 0;@search a;@evict a at=2              | 3 | none follows
      a 0;@table capacity=0                    | 2 | capacity must be from 1
      a 0;@serach a                            | 2 | unknown directive
      a 1,000                                  | 1 | whole number
      a 1.5                                    | 1 | whole number
      a 10²                                    | 1 | whole number
      a 1000000000                             | 1 | strictly inside infinity
      a 99999999999999999999                   | 1 | beyond infinity
      a                                        | 1 | has no eval
      @ttfuzz 3;a 0                            | 1 | format version 3 is newer
      a 0 c;c 0;@mate a                        | 3 | 'a' has moves, so it is no mate
      a 0;@mate                                | 2 | @mate needs
      a 0;@mate x                              | 2 | unknown node 'x'
      a 0 c;c 0;@capture a                     | 3 | @capture needs
      a 0 c;c 0;@capture c a                   | 3 | no move leads from 'c' to 'a'
      a 0;@search a alpha=M                    | 2 | must be a mate value
      a 0;@search a alpha=M-1                  | 2 | must be a mate value
      a 0;@search a alpha=M1001                | 2 | at most 1,000 plies
      a 0;@search a alpha=M1 beta=M3           | 2 | alpha >= beta (M1, M3)
      a 0;@search a depth=M1                   | 2 | whole number
      a M1                                     | 1 | whole number
      a 999000000;@mate a                      | 1 | must stay within 900,000,000
      ;# nothing                               | 1 | no nodes
      """)
  void namesTheLineAndTheCause(String lines, int line, String cause) {
    assertThatThrownBy(() -> CaseFile.parse(lines.replace(';', '\n')))
        .hasMessageStartingWith("case:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aNodeNamedLikeAColourIsANode() {
    Game game = CaseFile.parse("v 0 b w\nb 1\nw 2 B").game();
    assertThat(game.moveCount(0)).isEqualTo(2);
    assertThat(CaseFile.parse("v 0 b x\nx 1").game().colour(0)).isEqualTo(-1);
  }

  @Test
  void withoutStepsTheRootIsSearchedToItsHeight() {
    assertThat(CaseFile.parse("leaf 1\nmiddle 2 leaf\ntop 3 middle").toString())
        .isEqualTo(
            "@ttfuzz 1\nleaf 1 W\nmiddle 2 B leaf\ntop 3 W middle\n@search top alpha=-inf beta=inf depth=2\n");
    assertThat(CaseFile.parse("one 1\ntwo 2").steps())
        .containsExactly(new Step.Call(0, -INFINITY, INFINITY, 0, 0));
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    assertThat(CaseFile.parse(chain(500)).game().size()).isEqualTo(501);
    assertThatThrownBy(() -> CaseFile.parse(chain(501)))
        .hasMessageContaining("501 plies deep; the limit is 500");
    assertThatThrownBy(() -> CaseFile.parse(chain(99_999)))
        .hasMessageContaining("the limit is 500");
    assertThatThrownBy(() -> CaseFile.parse(chain(100_000)))
        .hasMessageContaining("more nodes than the limit of 100,000");
    assertThatThrownBy(() -> CaseFile.parse("a 0\n" + "@search a\n".repeat(10_001)))
        .hasMessageContaining("case:10002: more steps");
    Path huge = Files.write(temp.resolve("huge.case"), new byte[16 * 1024 * 1024 + 1]);
    assertThatThrownBy(() -> CaseFile.read(huge)).hasMessageContaining("16 MB");
  }

  @Test
  void marksAndMateValuesReadAsPeopleTypeThem() {
    Case typed =
        CaseFile.parse(
            "@MATE d\n@Capture a c\na 0 c d c\nc 1\nd 2\n@search a alpha = −m２ beta=+M3");
    assertThat(typed)
        .hasToString(
            "@ttfuzz 2\na 0 W c d c\nc 1 B\nd 2 B\n@mate d\n@capture a c\n@search a alpha=-M2 beta=M3 depth=1\n");
    assertThat(IntStream.range(0, 3).mapToObj(move -> typed.game().isCaptureMove(0, move)))
        .containsExactly(true, false, true);
    assertThat(IntStream.range(0, 3).mapToObj(typed.game()::isMated))
        .containsExactly(false, false, true);
  }

  @Test
  void onlyACaseThatNeedsFormat2SaysSo() {
    String plain = "a 998999997 W\n@search a alpha=998999997 beta=inf depth=0\n";
    assertThat(CaseFile.parse("@ttfuzz 2\n" + plain)).hasToString("@ttfuzz 1\n" + plain);
    assertThat(CaseFile.parse("a 0\n@search a alpha=M3"))
        .hasToString("@ttfuzz 2\na 0 W\n@search a alpha=M3 beta=inf depth=0\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/format-1", "/format-2"})
  void everyDirectiveReadsBackAsWritten(String format) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(format + "/every-directive.case")) {
      String text = new String(in.readAllBytes(), UTF_8);
      assertThat(CaseFile.format(CaseFile.parse(text))).isEqualTo(text);
    }
  }

  @Property(seed = "1", tries = 5000)
  void aDamagedFileIsRefusedInOneLineOrReadsBackAsWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            " ",
            "\n",
            "=",
            "@",
            "#",
            "-",
            "W",
            "b",
            "v",
            "0",
            "inf",
            "\0",
            "\u0301",
            "at=1",
            "@clear",
            "M2",
            "\n@mate b\n",
            "\n@capture v b\n",
            "名",
            "\uD83D");
    StringBuilder text = new StringBuilder(CLEAN);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
    }
    Case parsed;
    try {
      parsed = CaseFile.parse(text.toString());
    } catch (BadInputException e) {
      assertThat(e.getMessage()).matches("case:\\d+: .+");
      return;
    }
    assertThat(CaseFile.parse(CaseFile.format(parsed))).isEqualTo(parsed);
  }

  private static Arguments typed(String form, String text) {
    return Arguments.of(form, text.getBytes(UTF_8));
  }

  private static String chain(int plies) {
    return IntStream.range(0, plies)
            .mapToObj(ply -> "n" + ply + " 0 n" + (ply + 1) + "\n")
            .collect(joining())
        + "n"
        + plies
        + " 0";
  }
}
