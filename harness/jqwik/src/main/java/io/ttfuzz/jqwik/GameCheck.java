package io.ttfuzz.jqwik;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.jqwik.Checks;
import io.ttfuzz.internal.kind.Coverage;
import io.ttfuzz.internal.owngame.Floor;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.owngame.traced.GameFuzzer;
import io.ttfuzz.internal.owngame.traced.GameTester;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.search.OwnGame;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Asserts that a search and a key are right on your own game. Immutable.
 *
 * <pre>{@code
 * @Test
 * void theSearchAndTheKeyAreRight() {
 *   GameCheck.of(MyGame::new).assertPasses();
 * }
 * }</pre>
 *
 * <p>If the search uses {@link io.ttfuzz.search.Trace}, each cutoff by its table is checked too.
 *
 * <p>The game runs on the caller's thread, so a method that hangs also hangs the test.
 */
public final class GameCheck {
  private static final Checks CHECKS = new Checks(Finding::cause);
  private static final int USUAL_CASES = 500;

  private final Supplier<? extends OwnGame<?, ?>> factory;
  private final Promise promise;
  private final long seed;
  private final int cases;

  private GameCheck(
      Supplier<? extends OwnGame<?, ?>> factory, Promise promise, long seed, int cases) {
    this.factory = factory;
    this.promise = promise;
    this.seed = seed;
    this.cases = cases;
  }

  /** Checks a game in 500 cases of the seed 1, against {@link Promise#WITNESS}. */
  public static GameCheck of(Supplier<? extends OwnGame<?, ?>> factory) {
    return new GameCheck(factory, Promise.WITNESS, 1, USUAL_CASES);
  }

  /** Returns a check against {@link Promise#BRACKET} or {@link Promise#NONE}. */
  public GameCheck promising(Promise other) {
    Fuzzer.requireJudgeable(other);
    return new GameCheck(factory, other, seed, cases);
  }

  /** Returns a check of the cases that {@code ttfuzz fuzz --seed} runs for another seed. */
  public GameCheck withSeed(long other) {
    return new GameCheck(factory, promise, other, cases);
  }

  /** Returns a check of another number of cases. */
  public GameCheck withCases(int count) {
    Limits.requireRange("the number of cases", count, 1, Integer.MAX_VALUE);
    return new GameCheck(factory, promise, seed, count);
  }

  /**
   * Fuzzes the game.
   *
   * @throws AssertionError with the explanation and the minimal case file, if the promise is
   *     broken; also if nothing could be judged, or no case would have caught a planted bug. With
   *     too few such cases it warns on stderr
   * @throws IllegalArgumentException if the rules cannot be relied on
   */
  public void assertPasses() {
    try (GameTester tester = open()) {
      Driver<?, ?> driver = Driver.of(tester);
      GameFuzzer fuzzer = tester.fuzzer();
      PlayToken settings = new PlayToken(PlayToken.NEWEST, "", 0, 0, 0);
      Tally tally = new Tally();
      for (int index = 0; index < cases; index++) {
        CHECKS.requireKept(driver, fuzzer.run(fuzzer.token(settings, seed, index), tally));
        if (tally.doubt != null && tally.doubt.endsTheRun()) {
          throw new BadInputException(tally.doubt.words());
        }
      }
      if (tally.doubt != null) {
        throw new AssertionError(
            "Not judged, since " + tally.doubt.words() + "\nThe case:\n" + tally.doubt.text());
      }
      Optional<Coverage> lacking =
          Floor.of(tally.counts, tally.examples)
              .filter(coverage -> coverage.level() != Coverage.Level.ENOUGH);
      if (lacking.isPresent() && lacking.get().level() != Coverage.Level.THIN) {
        throw new AssertionError("Not judged: the game " + lacking.get().lack() + ".");
      } else if (lacking.isPresent()) {
        System.err.println("ttfuzz: warning: this run is thin: it " + lacking.get().lack() + ".");
      } else if (tally.unjudgedCases == cases) {
        throw new AssertionError(
            "Nothing could be judged, since " + Tally.commonest(tally.unjudgedCalls) + ".");
      }
    }
  }

  /**
   * Returns a test for every {@code .play} file in a folder and below it, for a
   * {@code @TestFactory}. A case in which nothing can be judged is skipped, with the reason.
   *
   * @throws IllegalArgumentException if the folder holds none
   */
  public Stream<DynamicTest> savedCases(Path folder) {
    return CHECKS.savedCases(folder, Play.EXTENSION, () -> Driver.of(open()));
  }

  private GameTester open() {
    return new GameTester(
        new Subject("the game", promise, false, Play.EXTENSION, List.of()),
        new Adapter(() -> Wire.to(factory.get())));
  }
}
