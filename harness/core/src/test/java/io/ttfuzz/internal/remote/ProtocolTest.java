package io.ttfuzz.internal.remote;

import static io.ttfuzz.game.Game.INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.run.Fixtures;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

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
  void readsEveryPartOfALine() throws NoAnswerException {
    assertThat(new EngineLine("ready").asReady()).isEqualTo(new Traits(true, false, false, 30_000));
    assertThat(new EngineLine("ready  stop\tinfinity 2147483647 fullwindow").asReady())
        .isEqualTo(new Traits(true, true, true, INFINITY));
    assertThat(new EngineLine("value -3 move 1 visited 0 2").asAnswer(3))
        .isEqualTo(new EngineLine.Answer(-3, 1, List.of(0, 2)));
    assertThat(new EngineLine("value 4294967296").asAnswer(1).value()).isEqualTo(Integer.MAX_VALUE);
    assertThatThrownBy(() -> new EngineLine("ready infinity 50").asReady())
        .hasMessageContaining("infinity must be from 128");
  }

  @Property(seed = "1", tries = 5000)
  void aDamagedAnswerIsRefusedOrWithinTheGame(@ForAll Random random) {
    List<String> pieces =
        List.of(
            "value",
            "move",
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
      assertThat(new EngineLine(line).asAnswer(3).visited())
          .allMatch(node -> node >= 0 && node < 3);
      assertThat(line).matches("value -?\\d+( move -?\\d+)?( visited( [02])*)?");
    } catch (NoAnswerException e) {
      assertThat(e.getMessage()).startsWith("sent the malformed line").doesNotContain("\033");
    }
  }

  @Test
  void anEngineGetsCallsAndClearsFittedToIt() {
    Case source =
        CaseFile.parse(
            "a 1 B b\nb -2\n@store b value=-2 depth=0 flag=exact\n@search a beta=5 stop=3\n@evict a\n@clear\n@search b\n@clear");
    FlatCase flat = new FlatCase().load(source);
    String game = "game 2\nnode 0 -1 1 1 1\nnode 1 1 -2 0\n";
    assertThat(new EngineProtocol().encode(flat, new Traits(true, false, true, 999), true, false))
        .asString(UTF_8)
        .isEqualTo(game + "search 0 -999 5 1 stop 3\nclear\nsearch 1 -999 999 0\n");
    assertThat(new EngineProtocol().encode(flat, new Traits(true, true, false, 999), true, false))
        .asString(UTF_8)
        .isEqualTo(game + "search 0 -999 999 1\nclear\nsearch 1 -999 999 0\n");
  }

  @Test
  void aCaseReachesTheHostWhole() {
    Fixtures.cases(Family.DEFAULT, 1, 300)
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
