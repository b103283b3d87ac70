package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.triage.FuzzFailure;
import io.ttfuzz.internal.campaign.triage.Triage;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.kind.Target;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A campaign of one case, which is given and not generated. */
public final class Replay {
  private static final int SEED_DIGITS = 16;

  private Replay() {}

  /** Runs a token's case on an arena's searches, from its stored file if there is one. */
  public static Summary run(String token, Target target, @Nullable Path stored, Settings settings)
      throws InterruptedException {
    // Every token ends in its seed.
    BigInteger seed = new BigInteger(token.substring(token.length() - SEED_DIGITS), 16);
    Plan plan = new Plan(new Targets(List.of(target)), seed, 1, null, Shard.WHOLE, false, false);
    try (Drivers investigators = settings.start(plan)) {
      List<Specimen> specimens = new ArrayList<>();
      Scheduler once =
          campaign -> {
            Investigator only = investigators.of(target.extension());
            specimens.addAll(stored == null ? only.generate(token) : only.reread(stored, token));
            campaign.submit(play(specimens), 1);
          };
      return new Campaign(
              plan,
              settings,
              investigators,
              lead -> new Triage.Suspect(specimens.get(lead.subject()), token, lead.symptom()))
          .run(once, progress -> {});
    }
  }

  private static Block play(List<Specimen> specimens) {
    long start = System.nanoTime();
    List<Tally> tallies = new ArrayList<>();
    List<FuzzFailure> leads = new ArrayList<>();
    for (Specimen specimen : specimens) {
      Specimen.Result result = specimen.run();
      result
          .outcome()
          .symptoms()
          .forEach(symptom -> leads.add(new FuzzFailure(0, tallies.size(), symptom, false)));
      tallies.add(result.tally());
    }
    boolean anyDied =
        leads.stream().anyMatch(lead -> lead.symptom().signature().kind().isMisbehaviour());
    return new Block(0, 1, tallies, leads, System.nanoTime() - start, anyDied ? 1 : 0);
  }
}
