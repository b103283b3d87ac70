package io.ttfuzz.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.text.ShellWords;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** A finding's RegressionTest.java must compile, and fail until the search is fixed. */
class RegressionFileTest {
  private static final String FUZZ = "fuzz --seed 1 --threads 1 --nodes 1 --fail-fast --json";

  @TempDir Path temp;

  @Test
  void ofABuiltInSearch() throws Exception {
    Path test = written("report --search ttm", Run.PAPER.resolve("figure3c.case"));
    assertThat(outcome(test)).hasMessageContaining("no witness justifies");
  }

  @Test
  void ofANestedClassThatIsNotPublic() throws Exception {
    Path test = found("--class mine.Outer.Mine --classpath", compileSearch("7777"));
    assertThat(outcome(test)).hasMessageContaining("7777");
    compileSearch("c.game().score(node)");
    assertThat(outcome(test)).isNull();
  }

  @Test
  void ofAnEngine() throws Exception {
    Path engine = writeEngine("echo value 7777");
    Path test = written("report", oneNode(), "--engine 'sh " + engine + "'");
    assertThat(outcome(test)).hasMessageContaining("7777");
    writeEngine("echo value 0");
    assertThat(outcome(test)).isNull();
  }

  @Test
  void ofAnEngineThatIsOnlySlow() throws Exception {
    Path engine = writeEngine("sleep 1; echo value 0");
    Path test = written("report --call-timeout 100ms", oneNode(), "--engine 'sh " + engine + "'");
    assertThat(outcome(test)).hasMessageContaining("(timeout)");
  }

  @Test
  void ofACaseTooLongForOneString() throws Exception {
    String unreached =
        IntStream.range(0, 9000)
            .mapToObj(node -> "spare" + node + " 0\n")
            .collect(Collectors.joining());
    Path large =
        Files.writeString(
            temp.resolve("large.case"),
            Files.readString(Run.PAPER.resolve("figure3c.case")) + unreached);
    assertThat(outcome(written("report --search ttw", large))).isNull();
  }

  @Test
  void anEngineRunsInTheFolderThatTtfuzzRanIn() throws Exception {
    Path test =
        written("report", oneNode(), "--engine 'sh " + writeEngine("echo value 7777") + "'");
    String here = Path.of("").toAbsolutePath().toString();
    Files.writeString(
        test,
        Files.readString(test)
            .replace(temp + "/engine.sh", "engine.sh")
            .replace(here, temp.toString()));
    assertThat(outcome(test)).hasMessageContaining("7777");
  }

  private Path oneNode() throws IOException {
    return Files.writeString(temp.resolve("one.case"), "a 0");
  }

  private Path writeEngine(String onSearch) throws IOException {
    return Files.writeString(
        temp.resolve("engine.sh"),
        "while read word rest; do case $word in ttfuzz) echo ready;; quit) exit;; search) "
            + onSearch
            + ";; esac; done");
  }

  private Path compileSearch(String value) throws IOException {
    String source =
        """
        package mine;
        import io.ttfuzz.search.*;
        class Outer {
          private static class Mine implements TableSearch {
            public int search(SearchContext c, int node, int alpha, int beta, int depth) { return VALUE; }
          }
        }
        """;
    Javac.compile(
        temp, Files.writeString(temp.resolve("Mine.java"), source.replace("VALUE", value)));
    return temp;
  }

  private Path written(Object... arguments) {
    Run.of(ShellWords.join(Run.words(arguments)), "--out", temp.resolve("out"));
    return temp.resolve("out/RegressionTest.java");
  }

  private Path found(Object... search) {
    Run run =
        Run.of(FUZZ, ShellWords.join(Run.words(search)), "--out", temp.resolve("out")).expect(1);
    return temp.resolve("out").resolve(run.ofFindings("dir").get(0)).resolve("RegressionTest.java");
  }

  /** Compiles and runs the test beside the user's search, and returns what it throws. */
  private Throwable outcome(Path test) throws Exception {
    Javac.compile(temp, test);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {temp.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> type = loader.loadClass("RegressionTest");
      Object instance = ReflectionSupport.newInstance(type);
      return Assertions.catchThrowable(
          () ->
              ReflectionSupport.invokeMethod(type.getDeclaredMethod("keepsItsPromise"), instance));
    }
  }
}
