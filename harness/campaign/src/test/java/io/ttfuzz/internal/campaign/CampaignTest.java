package io.ttfuzz.internal.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.ShortRun;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.core.UnreliableRulesException;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.summary.SummaryText;
import io.ttfuzz.internal.text.BadInputException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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
            null,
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

  @Test
  void anErrorAfterAFindingLeavesOneOutcomeAndTheFindingExplained() {
    NightlyJob job = new NightlyJob(temp);
    AtomicInteger cases = new AtomicInteger();
    job.search.cases =
        seed -> {
          if (cases.incrementAndGet() > 1) {
            throw new BadInputException("the rules threw");
          }
          return "long apple";
        };

    Summary summary = job.fuzz(5, "apple");

    assertThat(summary.status()).isEqualTo(Status.FAILED);
    assertThat(summary.conclusion())
        .isEqualTo(
            "Failed: words broke its promise (witness). Not judged: the run was ended by an error: the rules threw.");
    assertThat(SummaryText.causes(summary, job.tonight())).contains("apple has the bug apple");
  }

  @Test
  void anErrorWithoutAFindingIsThrownAndStandsInTheSummary() {
    NightlyJob job = new NightlyJob(temp);
    AtomicInteger cases = new AtomicInteger();
    job.search.cases =
        seed -> {
          if (cases.incrementAndGet() > 3) {
            throw new BadInputException("the rules threw");
          }
          return "fine";
        };

    assertThatThrownBy(() -> job.fuzz(5)).hasMessage("the rules threw");
    assertThat(job.tonight().resolve("summary.json"))
        .content(UTF_8)
        .contains("\"outcome\" : \"not-judged\"", "was ended by an error: the rules threw");
  }

  @Test
  void failuresByRulesThatProveUnreliableAreNoFindings() {
    NightlyJob job = new NightlyJob(temp);
    AtomicInteger cases = new AtomicInteger();
    job.search.cases = seed -> "apple" + cases.incrementAndGet();
    job.search.whileShrinking =
        () -> {
          throw new UnreliableRulesException("'show' leaves something out");
        };

    assertThatThrownBy(() -> job.fuzz(5, "apple")).hasMessage("'show' leaves something out");
    assertThat(job.tonight().resolve("summary.json"))
        .content(UTF_8)
        .contains("\"outcome\" : \"not-judged\"");
    assertThat(job.tonight().resolve("findings")).isEmptyDirectory();
    assertThat(job.tonight().resolve("unshrunk")).doesNotExist();
  }
}
