package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.SearchFlags;
import io.ttfuzz.internal.kind.Shard;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an engine's words of ready do to the cases that it gets. */
class TreeTargetTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "infinity 1000000000, g2-o-s-",
    "infinity inf, g2-o-s-",
    "infinity inf evals 5000, g2-o-e5000-"
  })
  void evalsStayWithin100UnlessTheEngineAsks(String words, String token) throws IOException {
    TreeTarget target = target(words, "echo value 1");
    assertThat(firstFailure(target, false).toString()).startsWith(token);
    try (TreeTester tester = target.tester(0)) {
      Tally tally = new Tally();
      tester.fuzz("g2-o-00c0ffee00c0ffee", tally);
      assertThat(tally.callVerdicts).isNotEqualTo(new long[4]);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', true", "widewindow, false"})
  void aRootFunctionCanRefuseNullWindows(String words, boolean dies) throws IOException {
    TreeTarget target = target(words, "[ $((beta - alpha)) -gt 1 ] || exit 1; echo value 0");
    assertThat(firstFailure(target, true) != null).isEqualTo(dies);
  }

  /** Returns the token of the first such failure among 100 cases, or null. */
  private static Serializable firstFailure(TreeTarget target, boolean mustDie) {
    List<Serializable> tokens = new ArrayList<>();
    Runner.Results results =
        new Runner.Results() {
          @Override
          public Tally tally(int search) {
            return new Tally();
          }

          @Override
          public void failed(
              int search, Serializable token, Failure failure, boolean alone, boolean died) {
            if (died || !mustDie) {
              tokens.add(token);
            }
          }
        };
    try (Runner runner = target.runner(new CaseSeeds(1, Shard.WHOLE))) {
      for (int ordinal = 0; ordinal < 100 && tokens.isEmpty(); ordinal++) {
        runner.run(ordinal, 100, results);
      }
    }
    return tokens.isEmpty() ? null : tokens.get(0);
  }

  private TreeTarget target(String words, String onSearch) throws IOException {
    Path script =
        Files.writeString(
            temp.resolve("engine.sh"),
            "while read word node alpha beta rest; do case $word in ttfuzz) echo ready "
                + words
                + ";; quit) exit;; search) "
                + onSearch
                + ";; esac; done");
    return new TreeTarget(
        List.of(
            TreeSubject.engine(
                "sh " + script,
                new SearchFlags(List.of(), null, null, Duration.ofMinutes(1), 0, 0, null))),
        Family.DEFAULT);
  }
}
