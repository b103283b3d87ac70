package io.ttfuzz.internal.uci.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.uci.script.Go;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Engines that are odd or misbehave, as shell scripts. */
class UciClientTest {
  private static final Go CALL = Go.of(Fen.parse("k7/8/1K6/8/8/8/8/7R w"), 3);

  @TempDir Path temp;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(Tools.processesOf(temp)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      info score mate 1 pv a1a2;info score mate 3 pv b1b2 c1c2;info nodes 5     | mate 3            | b1b2 c1c2
      info score mate 2 pv a1a2;info score mate 1 lowerbound nodes 7 pv b1b2    | mate 1 lowerbound | b1b2
      info score upperbound mate 1 pv b1b2                                      | mate 1 upperbound | b1b2
      info multipv 1 score cp 5 pv a1a2;info multipv 2 score mate -1 pv b1b2    | cp 5              | a1a2
      info score cp 5 pv a1a2 bmc 0.5;info string score mate 1;my bestmove is x | cp 5              | a1a2
      bestmoves;\\001\\377 garbage;  info\\tpv a1a2  score  mate  2 \\r         | mate 2            | a1a2
      """)
  void onlyTheLastScoreOfTheBestLineCounts(String output, String score, String line)
      throws Exception {
    try (UciClient client =
        client("printf '" + output.replace(";", "\\n") + "\\nbestmove h1h8 ponder a1a1\\n'", ":")) {
      assertThat(client.search(CALL, true))
          .usingRecursiveComparison()
          .ignoringFields("allLines")
          .isEqualTo(new Reply(score, List.of(line.split(" ")), 0, "h1h8", false));
    }
  }

  @Test
  void whatFollowsAMoveIsNotTakenForTheNextAnswer() throws Exception {
    try (UciClient client =
        client("echo bestmove h1h8; echo info score mate 9; echo bestmove a1a1", ":")) {
      client.search(CALL, true);
      assertThat(client.search(CALL, false)).isEqualTo(new Reply("", List.of(), 0, "h1h8", false));
    }
  }

  @Test
  void aSlowSearchIsStoppedAndGetsTimeToObey() throws Exception {
    try (UciClient client = client(":", "sleep 0.5; echo bestmove h1h8")) {
      assertThat(client.search(CALL, true).stopped()).isTrue();
      assertThat(client.search(CALL.stopped(0), false).stopped()).isFalse();
    }
  }

  @Test
  void aSearchMayUseItsClock() throws Exception {
    try (UciClient client =
        client("sleep 0.3; echo info depth 7 seldepth 9 score cp 1; echo bestmove h1h8", ":")) {
      assertThat(client.search(CALL.limitedTo(0, "wtime 30000 btime 1"), true))
          .isEqualTo(new Reply("cp 1", List.of(), 7, "h1h8", false));
    }
  }

  @Test
  void aCasesOptionsDoNotReachTheNext() throws Exception {
    try (UciClient client = client("echo info score cp $options; echo bestmove h1h8", ":")) {
      Reply plain = client.search(CALL, true);
      assertThat(client.search(CALL.after(List.of("setoption name Hash value 9")), true))
          .isNotEqualTo(plain);
      assertThat(client.search(CALL, true)).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo oops >&2; exit 7      | false | exited with status 7
      sh -c 'sleep 60; :' "$0"   | true  | after 'stop'
      yes info score cp 1        | true  | earlier bytes dropped
      yes info depth 22 score cp 1 | true | ignores 'go depth': it went on to depth 22
      """)
  void anEngineThatDiesOrHangsIsEnded(String onGo, boolean timedOut, String message)
      throws Exception {
    try (UciClient client = client(onGo, ":")) {
      assertThatThrownBy(() -> client.search(CALL, true))
          .isInstanceOfSatisfying(
              NoAnswerException.class, e -> assertThat(e.timedOut()).isEqualTo(timedOut))
          .hasMessageContaining(message);
      assertThat(client.isRunning()).isFalse();
    }
  }

  @Test
  void itAsksForASmallTableAndNoBookUnlessTheUserDoesOtherwise() throws IOException {
    try (UciClient client = client(":", ":", "threads=2", "Clear Hash")) {
      assertThat(client.setup())
          .containsExactly(
              "setoption name Hash value 4",
              "setoption name OwnBook value false",
              "setoption name Threads value 2",
              "setoption name Clear Hash");
      assertThat(
              client.beyondSetup(
                  List.of(
                      "setoption name Threads value 8",
                      "setoption name Hash value 4",
                      "setoption name Hash value 9")))
          .containsExactly("setoption name Hash value 9");
    }
    assertThatThrownBy(() -> client(":", ":", "Hsah=1"))
        .hasMessageContainingAll("no option 'Hsah'", "Hash, OwnBook");
    assertThatThrownBy(() -> client(":", ":", "Hash")).hasMessageContaining("needs a value");
    assertThatThrownBy(() -> client(":", ":", "Hash=1\nquit")).hasMessageContaining("one line");
  }

  @Test
  void aProgramThatIsNoEngineIsBadInput() {
    assertThatThrownBy(
            () -> new UciClient(new UciCommand("echo usage", List.of(), Duration.ofSeconds(1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'uciok'", "usage");
  }

  private UciClient client(String onGo, String onStop, String... options) throws IOException {
    String script =
        """
        while read word rest; do case $word in
          uci) echo option name Hash type spin default 64 min 4 max 128
            echo option name OwnBook type check default true
            echo option name Threads type spin default 4 min 1 max 8
            echo option name Clear Hash type button; echo uciok;;
          isready) echo readyok;;
          setoption) options=$((options + 1));;
          go) ON_GO;;
          stop) ON_STOP;;
          quit) exit;;
        esac; done
        """;
    Path file =
        Files.writeString(
            temp.resolve("engine.sh"), script.replace("ON_GO", onGo).replace("ON_STOP", onStop));
    return new UciClient(
        new UciCommand(
            "sh " + file,
            List.of(options),
            Duration.ofMillis(
                onGo.startsWith("printf") || onGo.startsWith("echo") ? 10_000 : 100)));
  }
}
