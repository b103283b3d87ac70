package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.LocalScheduler;
import io.ttfuzz.internal.campaign.Scheduler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Test searches on random cases, and explain what fails. Without one of yours, it tests two published ones.",
    footer = {
      "  ttfuzz fuzz --uci ./my-chess-engine --time 5m",
      "  ttfuzz fuzz --game \"node adapter.cjs\"",
      "  ttfuzz fuzz --engine ./adapter --fail-fast",
      "  ttfuzz fuzz --search ttm --calls 1",
      "  ttfuzz fuzz --seed 7 --shard 2/4 --time 8h --canary --out shard-2"
    })
final class FuzzCommand extends CampaignCommand {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of workers (default: one for each core).")
  @Nullable Integer threads;

  @Override
  protected Scheduler scheduler() {
    return new LocalScheduler(
        (int)
            count("--threads", threads, MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }
}
