package io.ttfuzz.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.finding.Tally;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a campaign on a kind of case that is no game, with made-up times. */
class CampaignTest {
  private static final long SECOND = 1_000_000_000;

  @TempDir Path temp;

  private record Idle() implements Arena, Investigator {
    @Override
    public List<Subject> subjects() {
      return List.of(new Subject("idle", Promise.WITNESS, true));
    }

    @Override
    public String extension() {
      return ".idle";
    }

    @Override
    public boolean owns(String token) {
      return true;
    }

    @Override
    public Runner runner(CaseSeeds seeds) {
      throw new AssertionError("the test submits the blocks");
    }

    @Override
    public Investigator investigator() {
      return this;
    }

    @Override
    public String token(int subject, long seed) {
      return "";
    }

    @Override
    public List<Specimen> generate(String token) {
      return List.of();
    }

    @Override
    public List<Specimen> read(Path file, Consumer<String> notes) {
      return List.of();
    }

    @Override
    public void close() {}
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
            List.of(new Idle()),
            BigInteger.ONE,
            Plan.UNLIMITED,
            Duration.ofMinutes(1),
            Shard.WHOLE,
            false);
    Settings settings =
        new Settings(
            OutputFolder.open(temp),
            new KnownFindings(List.of()),
            List.of(),
            History.of(),
            Set.of(),
            List.of(),
            new Interruption());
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
