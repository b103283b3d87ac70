package io.ttfuzz.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.casefile.CaseFolders;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.diagnose.Minimizer;
import io.ttfuzz.internal.explain.Explanation;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.games.GameSubject;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.summary.SearchFlags;
import io.ttfuzz.search.Search;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/**
 * Asserts that a search keeps its promise. Immutable.
 *
 * <pre>{@code
 * @Property(tries = 20_000)
 * void keepsItsPromise(@ForAll Case generated) {
 *   SearchCheck.of(MySearch::new).assertPasses(generated);
 * }
 * }</pre>
 */
public final class SearchCheck {
  private final Promise promise;
  private final Function<Promise, Examiner> examiners;
  private final @Nullable Duration callTimeout;

  private SearchCheck(
      Promise promise, Function<Promise, Examiner> examiners, @Nullable Duration callTimeout) {
    this.promise = promise;
    this.examiners = examiners;
    this.callTimeout = callTimeout;
  }

  /**
   * Checks a Java search, which promises {@link Promise#WITNESS}. It runs on the caller's thread,
   * so only a loop that keeps reading the game is caught as a timeout.
   */
  public static SearchCheck of(Supplier<? extends Search> factory) {
    return new SearchCheck(
        Promise.WITNESS,
        promise -> new Examiner("the search", promise, new UserPlayer(factory), Catalogue::control),
        null);
  }

  /** Checks a Java search that keeps nothing from one case to the next. */
  public static SearchCheck of(Search search) {
    return of(() -> search);
  }

  /** Checks a search of ttfuzz's catalogue, such as "ttm", with its own promise. */
  public static SearchCheck builtIn(String name) {
    return ofSubject(GameSubject.builtIn(name));
  }

  /**
   * Checks an engine, which promises {@link Promise#WITNESS}. Each assertion starts the command
   * anew, so this suits saved cases; {@code ttfuzz fuzz --engine} is far quicker for new ones.
   */
  public static SearchCheck engine(String command) {
    return ofSubject(GameSubject.engine("the engine", command, SearchFlags.CALL_TIMEOUT));
  }

  private static SearchCheck ofSubject(GameSubject subject) {
    return new SearchCheck(
        subject.promise(),
        promise -> subject.promising(promise).examiner(subject.open()),
        subject.isRemote() ? subject.callTimeout() : null);
  }

  /** Returns a check of the same search against another promise. */
  public SearchCheck promising(Promise other) {
    return new SearchCheck(other, examiners, callTimeout);
  }

  /**
   * Runs a case, fitted to the search: it gets only the mates, captures and calls that it takes.
   *
   * @throws AssertionError with the explanation and the minimal case file, if the promise is broken
   * @throws IllegalArgumentException if the case injects an entry without a witness, or has values
   *     beyond the search's infinity
   */
  public void assertPasses(Case given) {
    CaseFiles.requireValidInjections(given);
    try (Examiner examiner = examiners.apply(promise)) {
      Case source = examiner.fitting(given).compact();
      if (source == null) {
        return;
      }
      Failure failure = examiner.failure(source);
      if (failure != null && !failure.signature().isExpectedUnder(promise)) {
        Finding finding =
            new Minimizer(examiner, callTimeout, () -> false).minimize(source, failure);
        throw new AssertionError(
            Text.format(
                "The promise '%s' is broken (%s).\n%s\nThe minimal case:\n%s",
                Text.label(promise),
                failure.signature(),
                Sentences.asText(finding, Explanation.of(finding), Sentences.Reader.TEST),
                CaseFile.format(finding.source())));
      }
    }
  }

  /**
   * Returns a test for every {@code .case} file in a folder and below it, for a
   * {@code @TestFactory}.
   *
   * @throws IllegalArgumentException if the folder holds none
   */
  public Stream<DynamicTest> savedCases(Path folder) {
    return CaseFolders.under(folder, List.of(".case")).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.toString(), file.toUri(), () -> assertPasses(CaseFiles.read(file))));
  }
}
