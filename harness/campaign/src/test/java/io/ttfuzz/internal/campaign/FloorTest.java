package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.ShortRun;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case takes a made-up second, and the usual time is 5 of them. */
class FloorTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      # every so many cases count, the user set the time, cases, outcome, the warning
      1,  false, 10, passed,
      2,  false, 20, passed,
      10, false, 60, not-judged,
      99, false, 60, not-judged,
      1,  true,  5,  passed,     words: this run is thin: it had 5
      99, true,  5,  not-judged,
      """)
  void aRunGoesOnUntilItsPassIsEarnedUnlessTheUserHasLimitedIt(
      int period, boolean isLimited, int cases, String outcome, String warning)
      throws InterruptedException {
    Summary summary = run(period, isLimited, 0);

    assertThat(summary).returns((long) cases, Summary::cases).returns(outcome, Summary::outcome);
    assertThat(summary.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    assertThat(summary.searches().get(0).remarks().contains("these cases tell"))
        .isEqualTo(period < 99);
  }

  @Test
  void aRunThatHasFailedNeedsNoFloor() throws InterruptedException {
    assertThat(run(99, false, 1)).returns(5L, Summary::cases).returns("failed", Summary::outcome);
  }

  @Test
  void theBoundCountsOnlyIndependentDraws() throws InterruptedException {
    assertThat(run(1, false, 0).searches().get(0).failureRateBound()).isBetween(0.77, 0.78);
  }

  private Summary run(int period, boolean isLimited, int failures) throws InterruptedException {
    Plan plan =
        new Plan(
            new Targets(List.of(new WordTarget())),
            BigInteger.ONE,
            Plan.UNLIMITED,
            Duration.ofSeconds(5),
            isLimited ? null : Duration.ofMinutes(1),
            Shard.WHOLE,
            false,
            false);
    Scheduler scheduler =
        campaign -> {
          for (long next = 0; !campaign.isOver(); next++) {
            Tally tally = new Tally();
            tally.count("telling", (next + 1) % period == 0 ? 1 : 0);
            tally.unexpected = failures;
            campaign.submit(
                new Block(next, next + 1, List.of(tally), List.of(), 1_000_000_000, 0), 1);
          }
        };
    return Campaign.run(
        plan, ShortRun.settings(temp, new Interruption()), scheduler, progress -> {});
  }
}
