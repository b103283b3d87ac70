package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.ShortRun;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongCaseTest {
  /** Its first case never ends by itself. */
  private record Endless(WordTarget words) implements Target {
    @Override
    public List<Subject> subjects() {
      return words.subjects();
    }

    @Override
    public Tester<?, ?> tester(int search) {
      return words;
    }

    @Override
    public Runner runner(CaseSeeds seeds) {
      return new Runner() {
        @Override
        public void run(long ordinal, long to, Results results) {
          while (!results.isStopped()) {
            Thread.onSpinWait();
          }
          throw new StoppedException();
        }

        @Override
        public void close() {}
      };
    }
  }

  @Test
  void theTimeLimitEndsACaseThatAsksAndDoesNotCountIt(@TempDir Path temp)
      throws InterruptedException {
    Plan plan =
        new Plan(
            new Targets(List.of(new Endless(new WordTarget()))),
            BigInteger.ONE,
            Plan.UNLIMITED,
            Duration.ofMillis(1),
            null,
            Shard.WHOLE,
            false,
            false);

    Summary summary =
        Campaign.run(
            plan,
            ShortRun.settings(temp, new Interruption()),
            new LocalScheduler(2),
            progress -> {});

    assertThat(summary.notJudged()).containsExactly(Map.entry("words", "ran no case"));
    assertThat(summary.warnings()).singleElement().asString().contains("give it a longer --time");
  }
}
