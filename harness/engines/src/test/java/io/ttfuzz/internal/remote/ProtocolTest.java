package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.judge.Fitting;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Scale;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.testkit.Fixtures;
import io.ttfuzz.internal.text.ShellWords;
import io.ttfuzz.internal.text.Text;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
  @Test
  void commandsSplitAsInAShellButNothingIsExpanded() {
    assertThat(ShellWords.split(" a\\ b  'c \"d' \"e \\\" \\n\"f '' $HOME;* "))
        .containsExactly("a b", "c \"d", "e \" \\nf", "", "$HOME;*");
    assertThatThrownBy(() -> ShellWords.split("a 'b")).hasMessageContaining("unclosed '");
  }

  @Property(seed = "1")
  void quotedWordsSplitBack(@ForAll Random random) {
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(5), 0, 10)
                        .mapToObj(at -> "a '\"\\$\n\t`é".substring(at, at + 1))
                        .collect(joining()))
            .limit(3)
            .toList();
    assertThat(ShellWords.split(ShellWords.join(words))).isEqualTo(words);
  }

  @Test
  void readsEveryWordOfReady() throws NoAnswerException {
    assertThat(ReadyLine.parse("ready"))
        .isEqualTo(new Traits(Features.of(Feature.OWN_TABLE), new Scale(30_000, 0, 0)));
    assertThat(ReadyLine.parse("ready  stop\tinfinity 2147483647 fullwindow"))
        .isEqualTo(
            new Traits(
                Features.of(Feature.OWN_TABLE, Feature.STOP, Feature.FULL_WINDOW), Scale.OF_CASES));
    assertThat(
            ReadyLine.parse(
                "ready mate 32000 root table evals 900 moves nullwindow capacity captures stop infinity 32001"))
        .isEqualTo(
            new Traits(
                Features.of(Feature.values())
                    .with(Feature.FULL_WINDOW, false)
                    .with(Feature.WIDE_WINDOW, false),
                new Scale(32_001, 32_000, 900)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ready infinity 50            | infinity must be from 128
      ready mate 32000             | at most its infinity of 30,000
      ready mate 150               | at least 66 above its largest eval of 100
      ready mate 0                 | above 0
      ready mate                   | A number is missing
      ready evals 30000            | largest eval must be from 1 to 29,999
      ready fullwindow nullwindow  | both 'fullwindow' and 'nullwindow'
      ready widewindow nullwindow  | both 'widewindow' and 'nullwindow'
      ready capture                | There is no word 'capture'
      """)
  void refusesWhatNoEngineCanMean(String line, String cause) {
    assertThatThrownBy(() -> ReadyLine.parse(line)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value -3 move 1 pv 1 0 visited 0 2 | touched 0; touched 2; line [1, 0]; returned -3 1 2
      value 3.0 move None                | returned 3 -1 0
      value +1e2 move null pv            | line []; returned 100 -1 0
      value -inf                         | returned -1000000000 -1 0
      value Infinity move 1.0            | returned 1000000000 1 0
      value 4294967296                   | returned 1000000000 -1 0
      value 29997                        | returned 998999997 -1 0
      store 2 -30002 -1 LOWER            | stored 2 Entry[value=-999000002, depth=-1, flag=LOWER]
      store 0 inf 3 upper                | stored 0 Entry[value=1000000000, depth=3, flag=UPPER]
      store 1 5 0 exact                  | stored 1 Entry[value=5, depth=0, flag=EXACT]
      hit 2                              | hit 2
      """)
  void aLineMeansWhatItSays(String line, String events) throws NoAnswerException {
    assertThat(relayed("ready table mate 30000", line)).isEqualTo(events);
  }

  @Test
  void aHugeValueIsNotWrappedIntoARightOne() throws NoAnswerException {
    assertThat(relayed("ready", "value 4294967296")).isEqualTo("returned 2147483647 -1 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ready       | value 0.25           | Scale fractions to whole numbers
      ready       | value nan            | in place of 'nan'
      ready       | value 1 move e2e4    | in place of 'e2e4'
      ready       | searching node 3     | prefix it with 'info'
      ready       | value 1 nodes 7      | 'nodes' has no place
      ready       | hit 0                | Say 'ready table'
      ready table | hit 3                | from 0 to 2
      ready table | hit 1 2              | '2' has no place
      ready table | store 0 1 1 beta     | one of those three words
      """)
  void aBadLineGetsItsRemedy(String ready, String line, String remedy) {
    assertThatThrownBy(() -> relayed(ready, line))
        .hasMessageContainingAll("malformed line", line, remedy);
  }

  @Property(seed = "1", tries = 5000)
  void aDamagedAnswerIsRefusedOrWithinTheGame(@ForAll Random random) {
    List<String> pieces =
        List.of(
            "value",
            "move",
            "pv",
            "visited",
            "0",
            "2",
            "3",
            "-1",
            "1.5",
            "None",
            "9".repeat(30),
            "\033[2J");
    String line =
        "value "
            + random
                .ints(random.nextInt(5), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining(" "));
    try {
      assertThat(relayed("ready", line)).matches("(touched [02]; )*(line .*; )?returned .*");
      assertThat(line)
          .matches("value -?\\d+( move (-?\\d+|None))?( pv( (-?\\d+|None))*)?( visited( [02])*)?");
    } catch (NoAnswerException e) {
      assertThat(e.getMessage()).startsWith("sent the malformed line").doesNotContain("\033");
    }
  }

  @Test
  void anEngineGetsCallsAndClearsFittedToIt() throws NoAnswerException {
    Case source =
        CaseFile.parse(
            "a 1 B b\nb -2\n@store b value=-2 depth=0 flag=exact\n@search a beta=5 stop=3\n@evict a\n@clear\n@table capacity=2\n@search b\n@clear");
    String game = "game 2\nnode 0 -1 1 1 1\nnode 1 1 -2 0\n";
    assertThat(sent("ready stop infinity 999", source))
        .isEqualTo(game + "search 0 -999 5 1 stop 3\nclear\nsearch 1 -999 999 0\n");
    assertThat(sent("ready fullwindow capacity infinity 999", source))
        .isEqualTo(game + "search 0 -999 999 1\nclear\ncapacity 2\nsearch 1 -999 999 0\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'', alpha=3 beta=4, 2 4",
    "'', alpha=-1 beta=0, -1 1",
    "'', alpha=3 beta=5, 3 5",
    "'', alpha=29999, 29998 30000",
    "mate 30000, beta=-M1, -30000 -29998",
    "mate 30000, alpha=M3 beta=M2, 29996 29998"
  })
  void anEngineThatTakesNoNullWindowGetsAWiderOne(String words, String window, String got)
      throws NoAnswerException {
    assertThat(sent("ready widewindow " + words, CaseFile.parse("a 0\n@search a " + window)))
        .endsWith("search 0 " + got + " 0\n");
  }

  @Test
  void anEngineGetsMatesAndCapturesOnlyIfItAsks() throws NoAnswerException {
    Case source =
        CaseFile.parse("a 1 c d\nc 2\nd 3\n@mate c\n@capture a d\n@search a alpha=-M2 beta=M1");
    String game = "game 3\nnode 0 1 1 2 1 2\nnode 1 -1 2 0\n";
    assertThat(sent("ready", source)).isEqualTo(game + "node 2 -1 3 0\nsearch 0 -30000 30000 1\n");
    assertThat(sent("ready captures mate 29000", source))
        .isEqualTo(game + "node 2 -1 0 0\nmate 1\ncapture 0 1\nsearch 0 -28998 28999 1\n");
  }

  private static String sent(String ready, Case source) throws NoAnswerException {
    Traits traits = ReadyLine.parse(ready);
    FlatCase flat = new FlatCase().load(new Fitting(source, traits).numbered());
    return new String(new EngineProtocol().encode(flat, traits, true, false), UTF_8);
  }

  /** Returns what an observer hears of a line, in a game of three nodes. */
  private static String relayed(String ready, String line) throws NoAnswerException {
    List<String> events = new ArrayList<>();
    Observer log =
        new Observer() {
          @Override
          public void called(int step, Step.Call call) {}

          @Override
          public void misbehaved(MissingAnswer missing) {}

          @Override
          public void stored(int node, long entry) {
            events.add("stored " + node + " " + Entries.unpack(entry));
          }

          @Override
          public void hit(int node) {
            events.add("hit " + node);
          }

          @Override
          public void noted(Detail detail, long... numbers) {
            events.add(Text.label(detail) + " " + numbers[0]);
          }

          @Override
          public void line(int[] moves, int length) {
            events.add("line " + Arrays.toString(moves));
          }

          @Override
          public void returned(int value, int move, int visits) {
            events.add("returned " + value + " " + move + " " + visits);
          }
        };
    assertThat(new AnswerLines(3, ReadyLine.parse(ready), log).relay(line))
        .isEqualTo(line.startsWith("value"));
    return String.join("; ", events);
  }

  @Test
  void aCaseReachesTheHostWhole() {
    Fixtures.cases(Fixtures.familyOf(Catalogue.named("modern").newPlayer()), 1, 300)
        .forEach(
            source -> {
              ByteBuffer bytes = ByteBuffer.wrap(CaseCodec.encode(new FlatCase().load(source), 3));
              FlatCase copy = new FlatCase();
              assertThat(bytes.getInt()).isEqualTo(bytes.remaining());
              assertThat(CaseCodec.decode(bytes, copy)).isEqualTo(3);
              assertThat(copy.toCase()).isEqualTo(source);
            });
  }
}
