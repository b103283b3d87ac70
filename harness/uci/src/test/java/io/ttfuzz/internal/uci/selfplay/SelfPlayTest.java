package io.ttfuzz.internal.uci.selfplay;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.testkit.Tools;
import io.ttfuzz.internal.uci.client.Protocol;
import io.ttfuzz.internal.uci.client.UciCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Engines that are shell scripts. Their game is over after nine moves, each of them L*a or R*a. */
class SelfPlayTest {
  private static final String LISTS =
      "[ $plies -lt 9 ] && printf 'L*a: 1\\nR*a: 1\\n' && echo Nodes searched: 2 || echo Nodes searched: 0";
  private static final String SEARCHES_INSTEAD = "echo bestmove 'L*a'";

  @TempDir Path temp;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(Tools.processesOf(temp)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {LISTS, SEARCHES_INSTEAD})
  void gamesOfEveryLengthArePlayedAndNoneGoesOnPastItsEnd(String onPerft) throws IOException {
    Tally tally = new Tally();
    try (SelfPlayTester tester = tester(Protocol.UCI, onPerft, ":")) {
      LongStream.range(0, 20)
          .forEach(seed -> assertThat(tester.play(seed, tally, () -> false)).isEmpty());
    }
    assertThat(tally.unjudgedCases).isZero();
    assertThat(tally.counts.get("reachedEndOfGame")).isBetween(1L, 19L);
    assertThat(tally.counts.get("reachedTakeBack")).isPositive();
    List<String> sent = Files.readAllLines(temp.resolve("sent"));
    assertThat(sent)
        .anyMatch(line -> line.contains("L*a R*a"))
        .anyMatch(line -> line.startsWith("setoption name MultiPV"));
    assertThat(
            sent.stream()
                .filter(line -> line.startsWith("position"))
                .mapToInt(line -> line.split("\\*", -1).length - 1)
                .max())
        .hasValue(9);
  }

  @Test
  void aListOfMovesThatDoesNotComeIsCounted() throws IOException {
    Tally tally = new Tally();
    try (SelfPlayTester tester = tester(Protocol.UCI, "[ $plies = 4 ] && exit 3; " + LISTS, ":")) {
      assertThat(tester.play(0, tally, () -> false)).isEmpty();
    }
    assertThat(tally.unjudgedCalls.keySet()).singleElement().asString().contains("go perft 1");
    assertThat(tally.counts).containsEntry("reachedEndOfGame", 0L);
  }

  /** Stored tokens depend on these. */
  @Test
  void theCasesOfS1NeverChange() throws IOException {
    try (SelfPlayTester tester = tester(Protocol.UCI, LISTS, ":")) {
      Files.writeString(temp.resolve("sent"), "");
      LongStream.range(0, 8).forEach(seed -> tester.play(seed, new Tally(), () -> false));
      assertThat(
              Files.readAllLines(temp.resolve("sent")).stream()
                  .filter(line -> line.matches("(position|go|setoption) .*"))
                  .toList()
                  .hashCode())
          .isEqualTo(385234025);
    }
  }

  @Test
  void aShogiEngineIsAskedWhetherItIsReadyOnlyBeforeAGame() throws IOException {
    try (SelfPlayTester tester = tester(Protocol.USI, LISTS, ":")) {
      tester.restart();
      Files.writeString(temp.resolve("sent"), "");
      assertThat(check(tester, "go depth 1\ngo depth 2").under(Promise.WITNESS))
          .isEqualTo(Status.PASSED);
      assertThat(String.join(";", Files.readAllLines(temp.resolve("sent"))))
          .startsWith("usi;setoption name USI_Hash value 1;isready;")
          .endsWith("isready;usinewgame;position startpos;go depth 1;position startpos;go depth 2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {LISTS, SEARCHES_INSTEAD})
  void aCrashIsAFindingUnlessTheGameMayBeOver(String onPerft) throws IOException {
    try (SelfPlayTester tester =
        tester(
            Protocol.UCI, onPerft, "[ $plies = 9 -o \"$plies $rest\" = '2 depth 7' ] && exit 3")) {
      Outcome<Failure> atTheEnd =
          check(tester, "position startpos moves" + " L*a".repeat(9) + "\ngo depth 7");
      assertThat(atTheEnd.whyNotJudged().orElseThrow()).contains("the game may be over");
      Failure crash =
          check(tester, "go depth 3\nposition startpos moves L*a R*a\ngo depth 7")
              .failures()
              .get(0);
      Finding finding = new Driver<>(tester, () -> 0).minimize(crash, Watcher.PATIENT);
      assertThat(finding.cause()).isEqualTo("crash");
      assertThat(finding.failure().canonicalText())
          .isEqualTo("ucinewgame\nposition startpos moves L*a R*a\ngo depth 7\n");
    }
  }

  private Outcome<Failure> check(SelfPlayTester tester, String file) throws IOException {
    return tester.run(tester.read(Files.writeString(temp.resolve("a.selfplay"), file), note -> {}));
  }

  /** Where the game is over, it gives the move of its last search. */
  private SelfPlayTester tester(Protocol protocol, String onPerft, String onGo) throws IOException {
    String script =
        """
        set -f
        while read word rest; do echo $word $rest >> SENT; case $word in
          uci) echo option name MultiPV type spin default 1 min 1 max 9; echo uciok;;
          usi) echo option name USI_Hash type spin default 16 min 1 max 99; echo usiok;;
          isready) echo readyok;;
          position) set -- ${rest#startpos}; [ $# -gt 0 ] && shift; plies=$#;;
          go) [ "$rest" = 'perft 1' ] && { ON_PERFT; continue; }; ON_GO
            echo ttf enter 0 1 0 1 - p$plies
            [ $plies -lt 9 ] && printf 'ttf enter 1 0 -1 0 - c\\nttf leave -5\\nttf enter 1 0 -1 0 - c\\nttf hit -5\\nttf leave -5\\n'
            echo ttf leave 5; echo 'info depth 1 score cp 5 pv R*a'; echo bestmove 'L*a';;
          quit) exit;;
        esac; done
        """
            .replace("SENT", temp.resolve("sent").toString())
            .replace("ON_PERFT", onPerft)
            .replace("ON_GO", onGo);
    UciCommand command =
        new UciCommand(
            protocol,
            "sh " + Files.writeString(temp.resolve("engine.sh"), script),
            List.of(),
            Duration.ofSeconds(30));
    return new SelfPlayTester(
        new Subject("engine", Promise.WITNESS, false, SelfPlayKind.EXTENSION, List.of()),
        new SelfPlayEngine(command, null));
  }
}
