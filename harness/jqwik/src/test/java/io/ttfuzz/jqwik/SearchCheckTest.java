package io.ttfuzz.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableSearch;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class SearchCheckTest {
  private static final Path PAPER = Path.of("../../testdata/paper");
  private static final Case FIGURE_3C = CaseFile.read(PAPER.resolve("figure3c.case"));
  private static final Case TINY = CaseFile.parse("a 0 b\nb 1");

  @Property(seed = "1", tries = 2000)
  void aSoundSearchPasses(@ForAll Case generated) {
    Assertions.assertThatCode(() -> SearchCheck.builtIn("ttw").assertPasses(generated))
        .doesNotThrowAnyException();
  }

  @Test
  void aFailureHasTheExplanationAndAMinimalCaseThatStillFails() {
    SearchCheck strict = SearchCheck.builtIn("ttm").promising(Promise.WITNESS);
    String message = Assertions.catchThrowable(() -> strict.assertPasses(FIGURE_3C)).getMessage();
    assertThat(message).contains("which no witness justifies", "Promise.BRACKET");
    Case minimal = CaseFile.parse(message.substring(message.indexOf("@ttfuzz 1")));
    assertThat(minimal.game().size()).isLessThan(FIGURE_3C.game().size());
    assertThatThrownBy(() -> strict.assertPasses(minimal)).isInstanceOf(AssertionError.class);
    strict.promising(Promise.BRACKET).assertPasses(minimal);
  }

  @Test
  void casesHaveMatesOnlyForASearchThatAsks() {
    OwnTableSearch withMates =
        new OwnTableSearch() {
          @Override
          public Searcher newGame(Game game) {
            return call -> Result.of(0);
          }

          @Override
          public int scoreOfMate() {
            return 30_000;
          }
        };
    Function<Arbitrary<Case>, Stream<String>> sample =
        cases ->
            cases.generator(1000).stream(new Random(1))
                .limit(200)
                .map(each -> each.value().toString());
    assertThat(sample.apply(Cases.suiting(withMates)))
        .anyMatch(text -> text.contains("@mate"))
        .noneMatch(text -> text.contains("@store"));
    assertThat(sample.apply(Cases.any()))
        .allMatch(text -> text.startsWith("@ttfuzz 1"))
        .noneMatch(text -> text.matches("(?s).*\n\\S+ -?\\d{4}.*"));
    assertThat(sample.apply(Cases.withWideEvals()))
        .anyMatch(text -> text.matches("(?s).*\n\\S+ -?\\d{4}.*"));
  }

  @Test
  void theArbitraryShrinksThroughOurPasses() {
    Shrinkable<Case> current = Cases.withWideEvals().generator(1000).next(new Random(1));
    for (Optional<Shrinkable<Case>> next = Optional.of(current);
        next.isPresent();
        next = current.shrink().findFirst()) {
      assertThat(next.get().distance()).isLessThanOrEqualTo(current.distance());
      current = next.get();
    }
    assertThat(current.value().game().size()).isEqualTo(1);
  }

  @Test
  void exceptionsAndRunawayRecursionAreFailures() {
    TableSearch throwing = (context, node, alpha, beta, depth) -> context.game().child(node, 5);
    TableSearch runaway =
        (context, node, alpha, beta, depth) -> context.search(node, alpha, beta, depth);
    assertThatThrownBy(() -> SearchCheck.of(throwing).assertPasses(TINY))
        .hasMessageContainingAll("crashed", "IndexOutOfBoundsException", "SearchCheckTest");
    assertThatThrownBy(() -> SearchCheck.of(runaway).assertPasses(TINY))
        .hasMessageContaining("StackOverflowError");
  }

  @Test
  void aLoopThatKeepsSearchingIsATimeout() {
    TableSearch endless =
        (context, node, alpha, beta, depth) -> {
          while (context.ply() == 0) {
            context.search(node, alpha, beta, depth);
          }
          return 0;
        };
    assertThatThrownBy(() -> SearchCheck.of(endless).assertPasses(TINY))
        .hasMessageContainingAll("(timeout)", "node visits");
  }

  @Test
  void anEngineIsStartedAndJudged(@TempDir Path temp) throws IOException {
    Path script =
        Files.writeString(
            temp.resolve("one.sh"),
            "while read word rest; do case $word in ttfuzz) echo ready;; quit) exit;; search) echo value 1;; esac; done");
    SearchCheck alwaysOne = SearchCheck.engine("sh " + script);
    alwaysOne.assertPasses(CaseFile.parse("a 1"));
    assertThatThrownBy(() -> alwaysOne.assertPasses(CaseFile.parse("a 2")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("unsound value");
  }

  @Test
  void anUnfairCaseIsNoFailure() {
    OwnTableSearch own = game -> call -> OwnTableSearch.Result.of(0);
    assertThatThrownBy(() -> SearchCheck.of(own).assertPasses(CaseFile.parse("a 40000")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("infinity of 30000");
    assertThatThrownBy(
            () ->
                SearchCheck.builtIn("ttw")
                    .assertPasses(CaseFile.parse("a 0\n@store a value=1 depth=0 flag=exact")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("has no witness");
  }

  @Test
  void savedCasesBecomeTests(@TempDir Path empty) {
    assertThat(SearchCheck.builtIn("ttm").promising(Promise.WITNESS).savedCases(PAPER))
        .hasSize(2)
        .allSatisfy(
            test ->
                assertThatThrownBy(test.getExecutable()::execute)
                    .isInstanceOf(AssertionError.class));
    assertThatThrownBy(() -> SearchCheck.builtIn("ttw").savedCases(empty))
        .hasMessageContaining("no .case file");
    assertThat(SearchCheck.builtIn("ttw").promising(Promise.MATES).savedCases(PAPER))
        .hasSize(2)
        .allSatisfy(
            test ->
                assertThatThrownBy(test.getExecutable()::execute)
                    .isInstanceOf(TestAbortedException.class)
                    .hasMessageContaining("declares no mate score"));
  }

  @Test
  void aStoredRegressionTestCompilesAndFails(@TempDir Path classes) throws Exception {
    Path source;
    try (Stream<Path> files = Files.walk(Path.of("../../testdata/format-1/output"))) {
      source = files.filter(file -> file.endsWith("RegressionTest.java")).findFirst().orElseThrow();
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      Constructor<?> constructor = loader.loadClass("RegressionTest").getDeclaredConstructor();
      constructor.setAccessible(true);
      var test = constructor.getDeclaringClass().getDeclaredMethod("keepsItsPromise");
      test.setAccessible(true);
      assertThatThrownBy(() -> test.invoke(constructor.newInstance()))
          .cause()
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("no witness justifies");
    }
  }

  @Test
  void usersGetNoLoggingBackEndAndNoCommandLine() {
    for (String name :
        List.of(
            "ch.qos.logback.classic.Logger",
            "picocli.CommandLine",
            "com.fasterxml.jackson.core.JsonFactory")) {
      assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }
  }
}
