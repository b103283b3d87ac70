package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.ShortRun;
import io.ttfuzz.internal.campaign.workers.Worker;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongCaseTest {
  /** Its first case never ends by itself. */
  private record Endless(WordTarget words, long nanosWaiting) implements Target {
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
        private long waited;

        @Override
        public long nanosPreparing() {
          return waited;
        }

        @Override
        public void run(long ordinal, long to, Results results) {
          waited += nanosWaiting;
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
  void theTimeThatACaseWaitsForItsTablesIsNotTheRuns() {
    Target waiting = new Endless(new WordTarget(), TimeUnit.HOURS.toNanos(1));
    List<Long> asked = new ArrayList<>();
    try (Worker worker = new Worker(plan(waiting, null))) {
      worker.run(0, 1, nanos -> asked.add(nanos) && asked.size() > 1);
    }
    assertThat(asked.get(1)).isNegative();
  }

  /** Without a floor, there is nothing to be patient for. */
  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "P1D")
  @Timeout(120)
  void theTimeLimitEndsACaseThatAsksAndDoesNotCountIt(Duration patience, @TempDir Path temp)
      throws InterruptedException {
    Plan plan = plan(new Endless(new WordTarget(), 0), patience);

    Summary summary =
        Campaign.run(
            plan,
            ShortRun.settings(temp, new Interruption()),
            new LocalScheduler(2),
            progress -> {});

    assertThat(summary.notJudged()).containsExactly(Map.entry("words", "ran no case"));
    assertThat(summary.warnings()).singleElement().asString().contains("give it a longer --time");
  }

  private static Plan plan(Target target, Duration patience) {
    return new Plan(
        new Targets(List.of(target)),
        BigInteger.ONE,
        Plan.UNLIMITED,
        Duration.ofMillis(1),
        patience,
        Shard.WHOLE,
        false,
        false);
  }
}
