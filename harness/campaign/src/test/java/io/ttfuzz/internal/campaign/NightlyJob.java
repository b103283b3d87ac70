package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.campaign.plan.Targets;
import io.ttfuzz.internal.kind.Shard;
import io.ttfuzz.internal.store.Collector;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Runs a {@link WordTarget} night after night, as docs/nightly.md says. */
public final class NightlyJob {
  public final WordTarget search = new WordTarget();
  public List<String> accepted = List.of();
  public Shard shard = Shard.WHOLE;
  public Interruption interruption = new Interruption();

  private final Path root;
  private int nights;

  public NightlyJob(Path root) {
    this.root = root;
  }

  public Path tonight() {
    return root.resolve("night" + nights);
  }

  public Path collection() {
    return root.resolve("all");
  }

  /** Runs a night with these bugs, and collects it. */
  public Summary night(long cases, String... bugs) {
    Summary summary = fuzz(cases, bugs);
    collect();
    return summary;
  }

  public Summary fuzz(long cases, String... bugs) {
    nights++;
    return run(tonight(), Inventory.ofEarlierNights(collection()), cases, bugs);
  }

  /** Runs one case without a recheck, into a folder that may hold findings. */
  public Summary fuzzInto(Path out, String... bugs) {
    return run(out, Inventory.empty(), 1, bugs);
  }

  private Summary run(Path out, Inventory earlier, long cases, String... bugs) {
    search.bugs = List.of(bugs);
    // Records are ordered by their milliseconds.
    for (String start = FindingRecord.now(); start.equals(FindingRecord.now()); ) {
      Thread.onSpinWait();
    }
    OutputFolder folder = OutputFolder.open(out);
    Settings settings =
        new Settings(
            folder,
            new KnownFindings(accepted),
            earlier.findings(),
            History.of(earlier, folder.whenOpened()),
            Set.of(),
            List.of("fuzz"),
            interruption);
    try {
      return Campaign.run(
          new Plan(
              new Targets(List.of(search)), BigInteger.ONE, cases, null, null, shard, false, false),
          settings,
          new LocalScheduler(1),
          progress -> {});
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public Summary collect() {
    return Collector.collect(
        List.of(tonight()), collection(), new KnownFindings(accepted), Set.of());
  }

  /** Returns each cause of the collection with its standing. */
  public List<String> standings() {
    return standings(collect());
  }

  public static List<String> standings(Summary summary) {
    return summary.findings().stream()
        .map(finding -> finding.cause().replace("words:", "") + " " + finding.standing())
        .distinct()
        .sorted()
        .toList();
  }
}
