package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.FlakyMark;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A campaign of one case, which is given and not generated. */
public record Replay(String token, @Nullable Path stored) implements Scheduler {
  private static final int SEED_DIGITS = 16;

  /** Runs the token's case on a target's searches, from its stored file if there is one. */
  public Summary run(Target target, Settings settings) throws InterruptedException {
    // Every token ends in its seed.
    BigInteger seed = new BigInteger(token.substring(token.length() - SEED_DIGITS), 16);
    Plan plan =
        new Plan(new Targets(List.of(target)), seed, 1, null, null, Shard.WHOLE, false, false);
    return Campaign.run(plan, settings, this, progress -> {});
  }

  @Override
  public void run(Campaign campaign) {
    long start = System.nanoTime();
    List<Tally> tallies = new ArrayList<>();
    List<FuzzFailure> failures = new ArrayList<>();
    for (Subject subject : campaign.plan().targets().subjects()) {
      Tally tally = new Tally();
      tallies.add(tally);
      play(campaign.drivers().of(subject), tally)
          .forEach(
              failure ->
                  failures.add(
                      new FuzzFailure(0, subject, token, failure, false, tally.hitsJudged())));
      tally.nameCase(token);
    }
    boolean anyDied = failures.stream().anyMatch(each -> each.signature().kind().isMisbehaviour());
    campaign.submit(
        new Block(0, 1, tallies, failures, System.nanoTime() - start, anyDied ? 1 : 0), 1);
  }

  private List<? extends Failure> play(Driver<?, ?> driver, Tally tally) {
    if (stored == null) {
      return driver.tester().fuzz(token, tally);
    }
    return driver
        .run(driver.reread(stored, token, FlakyMark.isOn(stored)), Watcher.PATIENT)
        .countIn(tally);
  }
}
