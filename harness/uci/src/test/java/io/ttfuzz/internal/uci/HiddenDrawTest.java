package io.ttfuzz.internal.uci;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Engines that are shell scripts, and that walk into a repetition when a test says so. */
class HiddenDrawTest {
  private static final String FEN = "4k3/8/8/8/8/8/PP6/R3K2R w - - 0 1";
  private static final String WARM = "position fen " + FEN + "\ngo depth 6\n";

  /** After its move c1a1, the reply f8e8 repeats the start for the third time. */
  private static final String TRAP =
      "position fen " + FEN + " moves a1b1 e8d8 b1a1 d8e8 a1c1 e8f8\ngo depth 4\n";

  private static final String OWN =
      "position fen " + FEN + " moves a1b1 e8d8 b1c1 d8e8 c1b1 e8f8 b1d1 f8e8\ngo depth 4\n";

  @TempDir Path temp;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      its own move, on any table | OWN | true | false | win-claimed-into-repetition | Remember the game's moves
      its own move, on a warm one | OWN | [ $warm ] | false | WARM | Take no cutoff
      the same, if its lookup comes first | OWN | [ $warm ] | [ $warm ] | WARM | Test for repetition before the lookup.
      the reply, at every depth | TRAP | [ $warm ] | false | WARM | Take no cutoff
      the reply, at one depth | TRAP | [ $warm ] && [ $depth = 4 ] | false | |
      the reply, on any table | TRAP | true | false | |
      the reply, on an empty table at another depth | TRAP | [ -n "$warm" -o $depth = 5 ] | false | |
      the reply at one depth, if its lookup comes first | TRAP | [ $warm ] && [ $depth = 4 ] | [ $warm ] | WARM | Test for repetition before the lookup.
      the same, if it never takes a draw | TRAP | [ $warm ] && [ $depth = 4 ] | true | |
      the same, if its root prunes one draw | TRAP | [ $warm ] && [ $depth = 4 ] | [ $warm ] && [ $last = e7f6 ] | |
      its own move, if it misses one draw | OWN | [ $warm ] | [ $warm ] && [ $last = e7f6 ] | WARM | Test for repetition before the lookup, at the horizon
      its own move, at one depth | OWN | [ $warm ] && [ $depth = 4 ] | false | WARM | Test for repetition before the lookup, at the horizon
      """)
  void aReplyIsAFindingOnlyWhereTheTableIsShownToHideIt(
      String what, String trap, String falls, String missesDraws, String cause, String advice)
      throws IOException {
    Optional<Finding> finding =
        check(WARM + (trap.equals("OWN") ? OWN : TRAP), falls, missesDraws, "");
    assertThat(finding.map(Finding::cause))
        .isEqualTo(
            Optional.ofNullable(cause)
                .map(name -> name.replace("WARM", "win-claimed-into-repetition-on-a-warm-table")));
    finding.ifPresent(found -> assertThat(found.wording().advice()).startsWith(advice));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the root | ROOT; HIT | at the root
      its move | ROOT; MOVE; HIT; leave 5 | at the position after its move
      the reply | ROOT; MOVE; REPLY; HIT; leave 5; leave 5 | at the repeated position
      a move that is searched again | ROOT; MOVE; HIT; MOVE; leave 5; leave 5 |
      a reply that is searched again | ROOT; MOVE; REPLY; HIT; REPLY; leave 5; leave 5; leave 5 |
      an earlier iteration | ROOT; HIT; ROOT; MOVE; leave 5; leave 5 |
      an iteration that was stopped after it | ROOT; HIT; ROOT; leave - stopped | at the root
      deeper in the tree | ROOT; MOVE; enter 2 1 0 1 - x; enter 3 1 0 1 - y; enter 4 1 0 1 - FEN; HIT; leave 5; leave 5; leave 5; leave 5 |
      by another move | ROOT; enter 1 1 0 1 - x; REPLY; HIT; leave 5; leave 5 |
      """)
  void aTraceShowsTheHitThatHadTheLastWord(String what, String lines, String place)
      throws IOException {
    String nodes = "ROOT; leave 5; MOVE; leave 5; REPLY; leave 5; " + lines;
    String trace =
        Stream.of(
                nodes
                    .replace("ROOT", "enter 0 4 0 1 - 5k2/8/8/8/8/8/PP6/2R1K2R w - -")
                    .replace("MOVE", "enter 1 3 0 1 - 5k2/8/8/8/8/8/PP6/R3K2R b - -")
                    .replace("REPLY", "enter 2 2 0 1 - FEN")
                    .replace("FEN", FEN)
                    .replace("HIT", "hit 5; leave 5")
                    .split(";", -1))
            .map(line -> "echo ttf " + line.strip() + ";")
            .collect(Collectors.joining());
    Optional<Finding> finding = check(TRAP, "true", "false", trace);
    assertThat(finding.isPresent()).isEqualTo(place != null);
    assertThat(check(WARM + TRAP, "[ $warm ]", "false", trace).isPresent())
        .isEqualTo(place != null);
    finding.ifPresent(
        found ->
            assertThat(found.wording().text())
                .contains(
                    "the hit that hid the draw: " + place,
                    "at the start, again after a1b1 e8d8 b1a1 d8e8, and a third time after a1c1 e8f8 c1a1 f8e8"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, [ $warm ], Test for repetition before the search turns to quiescence.",
    "2, [ $warm ], ''",
    "0, true, Remember the game's moves"
  })
  void aTraceWithoutAHitDoesNotBlameTheTable(int depth, String falls, String advice)
      throws IOException {
    String trace =
        "echo ttf enter 0 4 0 1 - 4k3/8/8/8/8/8/PP6/3RK2R w - -; echo ttf enter 1 %d 0 1 - 4k3/8/8/8/8/8/PP6/1R2K2R b - -; echo ttf leave -5; echo ttf leave 5;"
            .formatted(depth);
    assertThat(check(WARM + OWN, falls, "false", trace).orElseThrow().wording().advice())
        .startsWith(advice)
        .doesNotContain("lookup", "cutoff");
  }

  private Optional<Finding> check(String file, String falls, String missesDraws, String trace)
      throws IOException {
    String script =
        """
        say() { echo info depth $depth score cp $1 pv $2; echo bestmove $2; }
        while read word rest; do case $word in
          uci) echo uciok;;
          isready) echo readyok;;
          ucinewgame) warm=;;
          position) position=$rest;;
          go) set -- $rest; depth=$2; case $position in
            *PP6*e8f8) TRACE if FALLS; then say 900 c1a1; else say 900 c1c2; fi;;
            *PP6*f8e8) TRACE if FALLS; then say 900 d1b1; else say 900 d1d2; fi;;
            *PP6*) say 900 a1b1;;
            *moves*a1a2) last=${position% a1a2}; last=${last##* }; if MISSES; then say -900 f6g7; else say 0 ${last#??}${last%??}; fi;;
            *) IDLE say 0 a1a2;;
          esac; warm=1;;
          quit) exit;;
        esac; done
        """
            .replace("TRACE", trace)
            .replace("FALLS", falls)
            .replace("MISSES", missesDraws)
            .replace(
                "IDLE", trace.isEmpty() ? "" : "echo ttf enter 0 1 0 1 - a; echo ttf leave 0;");
    UciTarget target =
        new UciTarget(
            new Subject("engine", Promise.MATES, false, ".uci", List.of()),
            new EngineStarter(
                new UciCommand(
                    "sh " + Files.writeString(temp.resolve("engine.sh"), script),
                    List.of(),
                    Duration.ofSeconds(30))),
            new UciFamily(false, false, 0, 0));
    try (Driver<?, ?> driver = Driver.of(target.tester(0))) {
      Outcome<?> outcome =
          driver.run(
              driver.read(Files.writeString(temp.resolve("a.uci"), file), note -> {}),
              Watcher.PATIENT);
      return outcome.failures().stream()
          .findFirst()
          .map(failure -> driver.examine(failure, Watcher.PATIENT));
    }
  }
}
