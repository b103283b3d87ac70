package io.ttfuzz.internal.cli;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.campaign.Campaign;
import io.ttfuzz.internal.campaign.Scheduler;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code fuzz} and the cluster driver share: all but where the cases run. */
public abstract class CampaignCommand implements Subcommand {

  private static final int RANDOM_SEED_BITS = 48;
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @Mixin final SearchOptions searches = new SearchOptions();

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: random).")
  @Nullable BigInteger seed;

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "Stop after so many cases, counted over all shards.")
  @Nullable Long cases;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "Stop after fuzzing this long: 90s, 10m, 8h. Shrinking comes on top. The default without --cases is 10s with --uci or --usi, 5s for your own game, and else 3s. It grows to 1m if a trace or your own game has shown too little.")
  @Nullable Duration time;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description =
          "Give every generated game exactly so many nodes. In your own game: the most positions in a region. In chess: the men.")
  @Nullable Integer nodes;

  @Option(
      names = "--calls",
      paramLabel = "N",
      description =
          "Give every case exactly so many calls from an empty table, and no other steps. With this or --nodes, chess has no traps for repetition.")
  @Nullable Integer calls;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run the I-th of N parts, from 1. Give all parts the same --seed.")
  Shard shard = Shard.WHOLE;

  @Option(names = "--fail-fast", description = "Stop at the first unexpected finding.")
  boolean failFast;

  @Option(
      names = "--canary",
      description =
          "Check that ttfuzz still finds things: fail if ttm, or another search that is known to have findings, has none.")
  boolean canary;

  @Option(
      names = "--recheck",
      paramLabel = "DIR",
      description =
          "First run this output folder's findings again, and note which are fixed. The folder may be missing.")
  @Nullable Path recheck;

  @Mixin final OutputOptions output = new OutputOptions();

  @Spec @Nullable CommandSpec spec;

  protected abstract Scheduler scheduler();

  @Override
  public final int run(Console console) throws InterruptedException {
    Plan plan = plan();
    Scheduler scheduler = scheduler();
    (output.json ? console.err() : console.out()).println("seed " + plan.seed());
    if (seed == null && shard.count() > 1) {
      console.err().println("warning: without one --seed for all, shards are not parts of one run");
    }
    Inventory earlier = recheck == null ? Inventory.empty() : Inventory.ofEarlierNights(recheck);
    if (recheck != null && earlier.findings().isEmpty()) {
      console.err().println(Text.printable(recheck + " has no findings to recheck"));
    }
    Settings settings =
        output.open(
            requireNonNull(spec), console, earlier, canary ? Catalogue.canaries() : Set.of());
    Summary summary;
    try (ProgressLine progress = new ProgressLine(console.err())) {
      summary = Campaign.run(plan, settings, scheduler, progress);
    }
    return output.conclude(console, summary);
  }

  private Plan plan() {
    Targets targets =
        searches.targets(
            (int) count("--nodes", nodes, Limits.NODES, 0),
            (int) count("--calls", calls, Limits.STEPS, 0));
    if (canary
        && targets.subjects().stream()
            .map(Subject::name)
            .noneMatch(Catalogue.canaries()::contains)) {
      throw new BadInputException(
          "--canary needs a search that should have findings; add --search ttm");
    }
    return new Plan(
        targets,
        seed != null ? seed : new BigInteger(RANDOM_SEED_BITS, new Random()),
        count("--cases", cases, Plan.UNLIMITED, Plan.UNLIMITED),
        time != null || cases != null ? time : searches.usualTime(targets),
        time != null || cases != null ? null : PATIENCE,
        shard,
        failFast,
        false);
  }

  /** Returns a positive option's value, or the fallback if it was not given. */
  protected static long count(String option, @Nullable Number given, long most, long fallback) {
    if (given == null) {
      return fallback;
    } else if (given.longValue() < 1) {
      throw new BadInputException(option + " must be at least 1, not " + given);
    }
    Limits.requireRange(option, given.longValue(), 1, most);
    return given.longValue();
  }
}
