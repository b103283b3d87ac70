package io.ttfuzz.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.campaign.Investigator;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.trees.render.Reproduction;
import java.io.IOException;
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
    try (Investigator investigator = target(words, "echo value 0").investigator()) {
      assertThat(investigator.token(0, 1)).startsWith(token);
      assertThat(investigator.generate("g2-o-00c0ffee00c0ffee").get(0).run().tally().callVerdicts)
          .isNotEqualTo(new long[4]);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', true", "widewindow, false"})
  void aRootFunctionCanRefuseNullWindows(String words, boolean dies) throws IOException {
    List<Boolean> deaths = new ArrayList<>();
    try (Runner runner =
        target(words, "[ $((beta - alpha)) -gt 1 ] || exit 1; echo value 0")
            .runner(new CaseSeeds(1, Shard.WHOLE))) {
      for (int ordinal = 0; ordinal < 100 && !deaths.contains(true); ordinal++) {
        runner.run(ordinal, 100, (subject, symptom, alone, died) -> deaths.add(died));
      }
    }
    assertThat(deaths.contains(true)).isEqualTo(dies);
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
            new TreeSubject(
                "engine",
                Promise.WITNESS,
                Reproduction.Origin.ENGINE,
                "sh " + script,
                "",
                Duration.ofMinutes(1))),
        Family.DEFAULT);
  }
}
