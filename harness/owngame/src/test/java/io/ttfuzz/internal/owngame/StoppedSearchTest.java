package io.ttfuzz.internal.owngame;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.owngame.traced.GameFuzzer;
import io.ttfuzz.internal.owngame.traced.GameTester;
import io.ttfuzz.internal.trace.table.Result;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search on the user's own game that says it can be stopped. */
class StoppedSearchTest {
  @ParameterizedTest
  @ValueSource(strings = {"noughts", "reversi traced", "connect prunes traced entries"})
  void aSoundOneIsStoppedAndPasses(String words) {
    Tally tally = new Tally();
    assertThat(failures(tester(words), 4, tally).toList()).isEmpty();
    assertThat(tally.counts.get("callsStopped")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "noughts, wrong-value, was told to give up",
    "reversi traced, stored-after-stop, stopped",
    "connect prunes traced entries, stored-after-stop, In the store at PlantedGame.java"
  })
  void oneThatStoresAfterTheStopIsFound(String words, String cause, String said) {
    GameTester tester = tester(words + " stores-when-stopped");
    Finding finding =
        new Driver<>(tester, () -> 0)
            .minimize(failures(tester, 13, new Tally()).findFirst().orElseThrow(), Watcher.PATIENT);
    assertThat(finding.cause()).isEqualTo(cause);
    assertThat(finding.wording().text()).contains(said);
    Play play = PlayReader.parse("a.play", finding.failure().text());
    assertThat(play.calls().get(0).stop()).isPositive();
    assertThat(play).hasToString(finding.failure().text());
    assertThat(tester.run(play).failures()).isNotEmpty();
    Outcome.Earlier earlier =
        new Outcome.Earlier(finding.failure().signature().kind(), cause, true, true);
    Outcome<Failure> mended = tester(words).run(play);
    assertThat(mended.failures()).isEmpty();
    assertThat(mended.gaps().apply(earlier)).isEmpty();
    assertThat(tester(new PlantedGame(words)).run(play).gaps().apply(earlier))
        .contains(Abilities.NO_STOP);
  }

  private static GameTester tester(String words) {
    return tester(
        new PlantedGame(words) {
          @Override
          public Result search(Toy toy, int depth, BooleanSupplier stopped) {
            clock = stopped;
            return search(toy, depth);
          }
        });
  }

  private static GameTester tester(PlantedGame game) {
    return new GameTester(
        new Subject("game", Promise.WITNESS, false, Play.EXTENSION, List.of()), Runs.adapter(game));
  }

  private static Stream<Failure> failures(GameTester tester, int cases, Tally tally) {
    GameFuzzer fuzzer = tester.fuzzer();
    PlayToken settings = new PlayToken(PlayToken.NEWEST, "", 150, 0, 0);
    return IntStream.range(0, cases)
        .mapToObj(index -> PlayToken.parse(fuzzer.token(settings, 1, index).toString()))
        .flatMap(token -> fuzzer.run(token, tally).stream());
  }
}
