package io.ttfuzz.internal.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.ShortRun;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a campaign on a kind of case that is no game, with made-up times. */
class CampaignTest {
  private static final long SECOND = 1_000_000_000;

  @TempDir Path temp;

  @Test
  void aSearchOfWhichNothingWasJudgedDoesNotPassUntilANightJudgesIt() {
    NightlyJob job = new NightlyJob(temp);
    job.search.unjudged = "it gave no score";
    Summary summary = job.fuzz(5);
    assertThat(summary.outcome()).isEqualTo("not-judged");
    assertThat(summary.conclusion())
        .isEqualTo("Not judged: words had no case that could be judged, since it gave no score.");
    assertThat(job.tonight().resolve("junit.xml"))
        .content(UTF_8)
        .contains("errors=\"1\"", "failures=\"0\"", "5 calls not judged: it gave no score");
    assertThat(job.collect().conclusion()).isEqualTo(summary.conclusion());
    job.search.unjudged = "";
    job.night(5);
    assertThat(job.collect().status()).isEqualTo(Status.PASSED);
  }

  @Test
  void aRunWithoutACaseIsNotJudged() {
    assertThat(new NightlyJob(temp).fuzz(0).notJudged())
        .containsExactly(Map.entry("words", "ran no case"));
  }

  @Test
  void aRunThatMostlyWaitsForHangsEndsEarlyAndSaysSo() throws InterruptedException {
    Summary summary = run(5 * SECOND, 4 * SECOND);
    assertThat(summary.cases()).isEqualTo(2);
    assertThat(summary.warnings()).singleElement().asString().contains("ended early");
  }

  @Test
  void aRunWithRareHangsLastsItsTime() throws InterruptedException {
    Summary summary = run(15 * SECOND, 4 * SECOND);
    assertThat(summary.cases()).isEqualTo(4);
    assertThat(summary.warnings()).isEmpty();
  }

  private Summary run(long nanosPerCase, long lostPerCase) throws InterruptedException {
    Plan plan =
        new Plan(
            new Targets(List.of(new WordTarget())),
            BigInteger.ONE,
            Plan.UNLIMITED,
            Duration.ofMinutes(1),
            Shard.WHOLE,
            false,
            false);
    Settings settings = ShortRun.settings(temp, new Interruption());
    Scheduler scheduler =
        campaign -> {
          for (long next = 0; !campaign.isOver(); next++) {
            campaign.submit(
                new Block(
                    next, next + 1, List.of(new Tally()), List.of(), nanosPerCase, lostPerCase),
                1);
          }
        };
    return Campaign.run(plan, settings, scheduler, progress -> {});
  }
}
