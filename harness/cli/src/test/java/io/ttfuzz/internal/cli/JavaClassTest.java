package io.ttfuzz.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ttfuzz.internal.text.ShellWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches given by --class, compiled here as a user would. */
class JavaClassTest {
  private static final String FUZZ = "fuzz --seed 1 --cases 3000 --threads 1 --fail-fast --json";

  @TempDir Path temp;

  @Test
  void aSearchOnOurTableIsJudgedAsTheBuiltInOneIs() throws IOException {
    JsonNode searches =
        Run.of(FUZZ, "--search ttw", compile("System.out.println(\"chatter\");", ""))
            .expect(0)
            .json()
            .get("searches");
    for (String field : List.of("verdicts", "entryVerdicts", "table", "sampledVisits")) {
      assertThat(searches.get(1).get(field)).as(field).isEqualTo(searches.get(0).get(field));
    }
  }

  @Test
  void narrowingIsRecordedAndNamesThePromiseThatAllowsIt() throws IOException {
    String narrows =
        compile(
            "",
            "if (e != null && e.depth() >= depth && e.flag() == Flag.LOWER) alpha = Math.max(alpha, e.value());");
    assertThat(
            Run.of("fuzz --seed 1 --cases 50000 --threads 1 --fail-fast", narrows).expect(1).out())
        .contains("raised alpha from", "--promise bracket");
    Run.of(FUZZ, "--promise bracket", narrows).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      if (depth == 1) throw new IllegalStateException("boom"); @ crash   @ IllegalStateException: boom
      while (depth == 1) {}                                    @ timeout @ gave no answer
      """)
  @Tag("slow")
  void misbehaviourIsAFindingWithItsStack(String statement, String kind, String detail)
      throws IOException {
    Run run =
        Run.of(
                FUZZ,
                "--nodes 1 --call-timeout",
                kind.equals("timeout") ? "1s" : "1m",
                compile(statement, ""))
            .expect(1);
    assertThat(run.ofFindings("kind")).containsExactly(kind);
    assertThat(temp.resolve("out/" + run.ofFindings("dir").get(0) + "/explanation.txt"))
        .content(UTF_8)
        .contains(detail, "at Mine.search(Mine.java:")
        .doesNotContain("flaky");
  }

  @Test
  void aStarStandsForTheJarsOfAFolder() throws IOException {
    compile("", "");
    Path lib = Files.createDirectory(temp.resolve("lib"));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(lib.resolve("mine.jar")))) {
      jar.putNextEntry(new JarEntry("Mine.class"));
      Files.copy(temp.resolve("Mine.class"), jar);
    }
    Run.of(
            "check --class Mine --classpath",
            Path.of(temp + "/missing/*" + File.pathSeparator + lib + "/*"),
            Run.PAPER.resolve("figure3c.case"))
        .expect(0);
  }

  @Test
  void aClassThatCannotBeUsedIsBadInput() {
    assertThat(Run.of("fuzz --class Missing --classpath", temp, "--out", temp).expect(2).err())
        .contains("the class Missing is not on the class path");
    assertThat(Run.of("fuzz --class java.lang.String --out", temp).expect(2).err())
        .contains("implements neither");
  }

  private String compile(String first, String afterLookup) throws IOException {
    String source =
        """
        import io.ttfuzz.game.*;
        import io.ttfuzz.search.*;
        public class Mine implements TableSearch {
          public int search(SearchContext c, int node, int alpha, int beta, int depth) {
            FIRST
            Entry e = c.probe(node);
            if (e != null && e.depth() >= depth && (e.flag() == Flag.EXACT
                || (e.flag() == Flag.LOWER ? e.value() >= beta : e.value() <= alpha))) return e.value();
            AFTER_LOOKUP
            if (depth == 0 || c.game().moveCount(node) == 0) return c.game().score(node);
            int best = -Game.INFINITY;
            for (int move = 0; move < c.game().moveCount(node) && best < beta; move++) {
              best = Math.max(best, -c.search(c.game().child(node, move), -beta, -Math.max(alpha, best), depth - 1));
            }
            c.store(node, best, depth, best <= alpha ? Flag.UPPER : best >= beta ? Flag.LOWER : Flag.EXACT);
            return best;
          }
        }
        """;
    Path file =
        Files.writeString(
            temp.resolve("Mine.java"),
            source.replace("FIRST", first).replace("AFTER_LOOKUP", afterLookup));
    Javac.compile(temp, file);
    return ShellWords.join(
        Run.words("--class Mine --classpath", temp, "--out", temp.resolve("out")));
  }
}
