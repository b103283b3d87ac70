package io.ttfuzz.internal.uci;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.FailureKind;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.uci.client.UciCommand;
import io.ttfuzz.internal.uci.script.UciFamily;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single cases on engines that are shell scripts. */
class UciTesterTest {
  private static final String WIN_IN_2 = "position fen k7/8/2K5/8/8/8/8/7R w\n";
  private static final String TWO_CALLS = WIN_IN_2 + "go depth 3\n" + WIN_IN_2 + "go depth 4";

  @TempDir Path temp;

  @Test
  void aSearchByTheClockIsJudgedAndBothSidesOfAMateAreToldApart() throws IOException {
    assertThat(explained(WIN_IN_2 + "go movetime 100", "say 'mate 1' c6b6"))
        .contains("announced mate in 1, but the shortest mate that it can force is in 2");
    assertThat(
            explained("position fen k7/8/2K5/8/8/8/8/7R b\ngo infinite\nstop", "say 'mate 2' a8b8"))
        .contains("announced mate in 2, but it is the side that gets mated, in 2");
  }

  @Test
  void aFileOfWhichNothingIsJudgedSaysWhy() throws IOException {
    Outcome<?> outcome = on(WIN_IN_2 + "go depth 3", "echo bestmove c6b6", (driver, ran) -> ran);
    assertThat(outcome.under(Promise.MATES)).isEqualTo(Status.NOT_JUDGED);
    assertThat(outcome.whyNotJudged()).contains("the engine gave no score");
  }

  @Test
  void callsWithoutAScoreAreCountedAndEachFlawOfACaseIsKept() throws IOException {
    Outcome<?> outcome =
        on(
            TWO_CALLS + "\n" + TWO_CALLS,
            "case $calls in 1) say 'mate 1' c6b6;; 2) say 'mate -1' c6b6;; 3) say 'mate 1' c6b6;; *) echo bestmove c6b6;; esac",
            (driver, ran) -> ran);
    Tally tally = new Tally();
    outcome.countIn(tally);
    assertThat(outcome.failures())
        .map(Failure::variety)
        .containsExactly("short-mate", "false-mate");
    assertThat(tally.unjudgedCalls).containsExactly(Map.entry("the engine gave no score", 1L));
    assertThat(tally.failures).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      short-mate   | say 'mate 2' c6b6                                           | true  |
      short-mate   | [ $calls = 1 ] && say 'mate 2' c6b6 OR echo bestmove c6b6   | true  | gave no score
      short-mate   | [ $calls = 1 ] && say 'mate 2' c6b6 OR echo bestmove c6b6   | false |
      short-mate   | [ $calls = 1 ] OR say 'mate 2' c6b6                         | true  | was stopped
      short-mate   | [ $calls = 1 ] OR say 'mate 2' c6b6                         | false | was stopped
      illegal-move | echo bestmove c6b6                                          | true  |
      illegal-line | echo info score cp 1; echo bestmove c6b6                    | true  | gave no line
      illegal-line | say 'cp 1' c6b6                                             | true  |
      crash        | echo bestmove c6b6                                          | true  |
      missed-mate  | say 'cp 1 depth 2' c6b6                                     | true  | stopped short
      missed-mate  | say 'mate 2 depth 2' c6b6                                   | true  |
      """)
  void aRecheckNeedsWhatHadFailedToBeJudged(
      String cause, String onGo, boolean isMinimal, String gap) throws IOException {
    Outcome.Earlier finding =
        new Outcome.Earlier(FailureKind.VALUE, "engine:" + cause, isMinimal, isMinimal);
    Optional<String> found =
        on(TWO_CALLS, onGo.replace("OR", "||"), (driver, outcome) -> outcome.gaps().apply(finding));
    assertThat(found.orElse("none")).contains(gap == null ? "none" : gap);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      say 'mate 1' c6b6                                                     | short-mate                 | 1
      [ $calls = 1 ] && say 'cp 0' c6b6 OR say 'mate 1' c6b6                | short-mate-on-a-warm-table | 2
      [ $calls = 1 ] && echo bestmove c6b6 OR say 'mate 1' c6b6             | short-mate                 | 2
      [ $ever -lt 2 ] && say 'cp 0' c6b6 OR say 'mate 1' c6b6               | short-mate-on-a-warm-table | 2
      [ $calls = 3 ] && mkdir $0.once && say 'mate 1' c6b6 OR say 'cp 0' c6b6 | short-mate-flaky         | 3
      """)
  void aFailureIsShrunkAndConfirmedInANewProcess(String onGo, String cause, int calls)
      throws IOException {
    Finding finding =
        on(
            TWO_CALLS + "\n" + TWO_CALLS,
            onGo.replace("OR", "||"),
            (driver, outcome) -> driver.minimize(outcome.failures().get(0), Watcher.PATIENT));
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(finding.size().steps()).isEqualTo(calls);
    assertThat(finding.repeat() == Repeat.FLAKY).isEqualTo(cause.endsWith("flaky"));
  }

  private String explained(String file, String onGo) throws IOException {
    return on(
        file,
        onGo,
        (driver, outcome) ->
            driver.examine(outcome.failures().get(0), Watcher.PATIENT).wording().text());
  }

  /**
   * {@code $calls} counts since {@code ucinewgame}, and {@code $ever} since the start. The probes
   * are deeper than any case here, and get a mate.
   */
  private <T> T on(String file, String onGo, BiFunction<Driver<?, ?>, Outcome<?>, T> use)
      throws IOException {
    String script =
        """
        say() { echo info score $1 pv $2; echo bestmove $2; }
        while read word rest; do case $word$rest in
          uci) echo uciok;;
          isready) echo readyok;;
          ucinewgame) calls=0;;
          position*) position=$rest;;
          'godepth '[68]) say 'mate 1' a1a1;;
          go*) calls=$((calls + 1)); ever=$((ever + 1)); case $position in *k7/8/2K5*) ON_GO;; *) echo bestmove a1a1;; esac;;
          stop) echo bestmove c6b6;;
          quit) exit;;
        esac; done
        """;
    Path engine = Files.writeString(temp.resolve("engine.sh"), script.replace("ON_GO", onGo));
    Duration timeout = Duration.ofMillis(onGo.startsWith("[ $calls = 1 ] ||") ? 200 : 30_000);
    UciTarget target =
        new UciTarget(
            new Subject("engine", Promise.MATES, false, ".uci", List.of()),
            new EngineStarter(new UciCommand("sh " + engine, List.of(), timeout)),
            new UciFamily(false, onGo.contains("depth"), 0, 0));
    try (Driver<?, ?> driver = new Driver<>(target.tester(0), () -> 0)) {
      return use.apply(
          driver,
          driver.run(
              driver.read(Files.writeString(temp.resolve("a.uci"), file), note -> {}),
              Watcher.PATIENT));
    }
  }
}
