package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.campaign.workers.Block;
import io.ttfuzz.internal.campaign.workers.Totals;
import io.ttfuzz.internal.campaign.workers.Worker;
import io.ttfuzz.internal.core.Subject;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Gives a canary cases of its own. Beside a slow search it would get too few to fail, and that says
 * nothing of whether ttfuzz still finds things.
 */
final class Canaries {
  /** Even with one call for each case, TTM then passes all in one run of ten billion. */
  private static final int MOST_CASES = 128_000;

  private static final int CASES_OF_A_BLOCK = 500;

  private Canaries() {}

  /** Runs the cases after the run's last, for each canary until it fails. */
  static void feed(Plan plan, Set<String> names, Totals totals, Interruption interruption) {
    Targets ours =
        new Targets(
            plan.targets().all().stream().flatMap(target -> target.builtIns().stream()).toList());
    Predicate<Subject> isHungry =
        subject -> names.contains(subject.name()) && totals.of(subject).failures == 0;
    if (totals.closed()
        || ours.subjects().size() == plan.targets().subjects().size()
        || ours.subjects().stream().noneMatch(isHungry)) {
      return;
    }
    try (Worker worker =
        new Worker(
            new Plan(ours, plan.seed(), Plan.UNLIMITED, null, null, plan.shard(), false, false))) {
      for (long from = totals.next();
          from < totals.next() + MOST_CASES
              && !interruption.isRequested()
              && ours.subjects().stream().anyMatch(isHungry); ) {
        Block block = worker.run(from, from + CASES_OF_A_BLOCK, nanos -> false);
        for (Subject subject : ours.subjects().stream().filter(isHungry).toList()) {
          totals.enterFor(subject, block, block.tallies().get(ours.subjects().indexOf(subject)));
        }
        from = block.to();
      }
    }
  }
}
