package io.ttfuzz.jqwik;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayEvidence;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.inquiry.PlayMinimizer;
import io.ttfuzz.internal.owngame.inquiry.PlayOutcome;
import io.ttfuzz.internal.owngame.report.PlaySentences;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.owngame.script.PlayReader;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.CaseFolders;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.search.OwnGame;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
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
 * <p>The game runs on the caller's thread, so a method that hangs also hangs the test.
 */
public final class GameCheck {
  private static final int USUAL_CASES = 2000;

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

  /** Checks a game in 2,000 cases of the seed 1, against {@link Promise#WITNESS}. */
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
   *     broken; also if nothing could be judged
   * @throws IllegalArgumentException if the rules cannot be relied on
   */
  public void assertPasses() {
    try (Adapter adapter = open()) {
      Fuzzer fuzzer = new Fuzzer(adapter);
      Tally tally = new Tally();
      for (int index = 0; index < cases; index++) {
        requireExpected(
            adapter,
            fuzzer.run(new PlayToken(0, 0, PlayToken.seedOf(seed, index)), promise, tally));
      }
      if (tally.unjudgedCases == cases) {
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
    return CaseFolders.under(folder, List.of(Play.EXTENSION)).stream()
        .map(file -> DynamicTest.dynamicTest(file.toString(), file.toUri(), () -> check(file)));
  }

  private void check(Path file) {
    try (Adapter adapter = open()) {
      PlayOutcome outcome = PlayOutcome.of(adapter, PlayReader.read(file, note -> {}));
      requireExpected(adapter, outcome.failures());
      if (outcome.outcome() instanceof Outcome.NotJudged unjudged) {
        Assumptions.abort("the case was not judged, since " + unjudged.reason());
      }
    }
  }

  private void requireExpected(Adapter adapter, List<PlayFailure> failures) {
    for (PlayFailure failure : failures) {
      if (!failure.signature().isExpectedUnder(promise)) {
        PlayEvidence evidence = new PlayMinimizer(adapter, failure, () -> false).minimize();
        throw new AssertionError(
            Text.format(
                "The promise '%s' is broken (%s).\n%s\nThe minimal case:\n%s",
                Text.label(promise),
                evidence.cause(),
                new PlaySentences(evidence).wording().text(),
                requireNonNull(evidence.failure()).play()));
      }
    }
  }

  private Adapter open() {
    return new Adapter(() -> Wire.to(factory.get()));
  }
}
