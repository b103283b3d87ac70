package io.ttfuzz.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.catalogue.BuiltIn;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.jqwik.Checks;
import io.ttfuzz.internal.judge.CaseFiles;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.UserPlayer;
import io.ttfuzz.internal.remote.Host;
import io.ttfuzz.internal.remote.RemotePlayer;
import io.ttfuzz.internal.remote.SearchLoader;
import io.ttfuzz.internal.trees.TreeFailure;
import io.ttfuzz.internal.trees.TreeKind;
import io.ttfuzz.internal.trees.TreeTester;
import io.ttfuzz.internal.trees.explain.Sentences;
import io.ttfuzz.internal.trees.render.Reproduction;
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

  private final String name;
  private final Promise promise;

  /** Starts the search, with the time that it has for a call. */
  private final Function<Duration, Player> players;

  private final Reproduction.Origin origin;
  private final Duration callTimeout;

  private SearchCheck(
      String name,
      Promise promise,
      Function<Duration, Player> players,
      Reproduction.Origin origin,
      Duration callTimeout) {
    this.name = name;
    this.promise = promise;
    this.players = players;
    this.origin = origin;
    this.callTimeout = callTimeout;
  }

  /**
   * Checks a Java search, which promises {@link Promise#WITNESS}. It runs on the caller's thread,
   * so only a loop that keeps reading the game is caught as a timeout.
   */
  public static SearchCheck of(Supplier<? extends Search> factory) {
    return new SearchCheck(
        "the search",
        Promise.WITNESS,
        any -> new UserPlayer(factory),
        Reproduction.Origin.CLASS,
        Subject.CALL_TIMEOUT);
  }

  /** Checks a Java search that keeps nothing from one case to the next. */
  public static SearchCheck of(Search search) {
    return of(() -> search);
  }

  /** Checks a search of ttfuzz's catalogue, such as "ttm", with its own promise. */
  public static SearchCheck builtIn(String name) {
    BuiltIn search = Catalogue.named(name);
    return new SearchCheck(
        name,
        search.promise(),
        any -> search.newPlayer(),
        Reproduction.Origin.BUILT_IN,
        Subject.CALL_TIMEOUT);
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
          "the search",
          Promise.WITNESS,
          timeout -> RemotePlayer.javaClass(className, classpath, timeout),
          Reproduction.Origin.CLASS,
          Subject.CALL_TIMEOUT);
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
        "the engine",
        Promise.WITNESS,
        timeout -> RemotePlayer.engine(command, folder, timeout),
        Reproduction.Origin.ENGINE,
        Subject.CALL_TIMEOUT);
  }

  /**
   * Returns a check that gives an engine, or a class in its own JVM, another time than 2 seconds
   * for a call. A search on the caller's thread has no clock.
   */
  public SearchCheck withCallTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the call timeout must be positive, not " + timeout);
    }
    return new SearchCheck(name, promise, players, origin, timeout);
  }

  /** Returns a check of the same search against another promise. */
  public SearchCheck promising(Promise other) {
    return new SearchCheck(name, other, players, origin, callTimeout);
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

  private Driver<Case, TreeFailure> open() {
    return Driver.of(
        new TreeTester(
            new Subject(
                name,
                promise,
                origin == Reproduction.Origin.BUILT_IN,
                TreeKind.EXTENSION,
                List.of()),
            players.apply(callTimeout),
            new Reproduction(origin, name, callTimeout),
            Sentences.Reader.TEST));
  }
}
