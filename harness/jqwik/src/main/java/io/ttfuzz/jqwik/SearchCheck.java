package io.ttfuzz.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.jqwik.Checks;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.remote.Host;
import io.ttfuzz.internal.remote.SearchLoader;
import io.ttfuzz.internal.trees.TreeFailure;
import io.ttfuzz.internal.trees.TreeKind;
import io.ttfuzz.internal.trees.TreeTester;
import io.ttfuzz.internal.trees.render.SearchSource;
import io.ttfuzz.internal.trees.render.SearchSource.Origin;
import io.ttfuzz.search.Search;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  private static final Checks CHECKS =
      new Checks(finding -> finding.failure().signature().toString());

  private final Promise promise;
  private final SearchSource source;
  private final Function<SearchSource, Player> start;

  private SearchCheck(Promise promise, SearchSource source, Function<SearchSource, Player> start) {
    this.promise = promise;
    this.source = source;
    this.start = start;
  }

  /**
   * Checks a Java search, which promises {@link Promise#WITNESS}. It runs on the caller's thread,
   * so only a loop that keeps reading the game is caught as a timeout.
   */
  public static SearchCheck of(Supplier<? extends Search> factory) {
    return new SearchCheck(
        Promise.WITNESS, own(Origin.CLASS, "", ""), any -> new UserPlayer(factory));
  }

  /** Checks a Java search that keeps nothing from one case to the next. */
  public static SearchCheck of(Search search) {
    return of(() -> search);
  }

  /** Checks a search of ttfuzz's catalogue, such as "ttm", with its own promise. */
  public static SearchCheck builtIn(String name) {
    return new SearchCheck(
        Catalogue.named(name).promise(), SearchSource.builtIn(name), SearchSource::open);
  }

  /**
   * Checks a Java search in a JVM of its own, as {@code --class} does. The class need not be
   * public, and a hang or an exit is a failure like any other. Each assertion starts that JVM anew.
   *
   * @throws IllegalArgumentException if the loader has no such class
   */
  public static SearchCheck ofClass(String className, ClassLoader loader) {
    try {
      String classpath =
          Host.location(SearchLoader.find(className, loader))
              + File.pathSeparator
              + System.getProperty("java.class.path");
      return new SearchCheck(
          Promise.WITNESS, own(Origin.CLASS, className, classpath), SearchSource::open);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          "the class " + className + " is not on the tests' class path", e);
    }
  }

  /**
   * Checks an engine, which promises {@link Promise#WITNESS}. Each assertion starts the command
   * anew, so this suits saved cases; {@code ttfuzz fuzz --engine} is far quicker for new ones.
   */
  public static SearchCheck engine(String command) {
    return engine(command, Path.of(""));
  }

  /** Checks an engine whose command runs in another folder than the tests do. */
  public static SearchCheck engine(String command, Path folder) {
    return new SearchCheck(
        Promise.WITNESS, own(Origin.ENGINE, command, folder.toString()), SearchSource::open);
  }

  /**
   * Returns a check that gives an engine, or a class in its own JVM, another time than 2 seconds
   * for a call. A search on the caller's thread has no clock.
   */
  public SearchCheck withCallTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the call timeout must be positive, not " + timeout);
    }
    return new SearchCheck(
        promise,
        new SearchSource(source.origin(), source.target(), source.place(), timeout),
        start);
  }

  /** Returns a check of the same search against another promise. */
  public SearchCheck promising(Promise other) {
    return new SearchCheck(other, source, start);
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
    try (Driver<Case, TreeFailure> driver = open()) {
      CHECKS.requireKept(driver, driver.tester().run(given).failures());
    }
  }

  /**
   * Returns a test for every {@code .case} file in a folder and below it, for a
   * {@code @TestFactory}. A case in which nothing can be judged is skipped, with the reason.
   *
   * @throws IllegalArgumentException if the folder holds none
   */
  public Stream<DynamicTest> savedCases(Path folder) {
    return CHECKS.savedCases(folder, TreeKind.EXTENSION, this::open);
  }

  private static SearchSource own(Origin origin, String target, String place) {
    return new SearchSource(origin, target, place, Subject.CALL_TIMEOUT);
  }

  private Driver<Case, TreeFailure> open() {
    boolean builtIn = source.origin() == Origin.BUILT_IN;
    String name =
        builtIn ? source.target() : source.origin() == Origin.ENGINE ? "the engine" : "the search";
    Subject subject = new Subject(name, promise, builtIn, TreeKind.EXTENSION, List.of());
    return Driver.of(new TreeTester(subject, start.apply(source), source));
  }
}
