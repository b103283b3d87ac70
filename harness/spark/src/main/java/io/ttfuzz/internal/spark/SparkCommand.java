package io.ttfuzz.internal.spark;

import io.ttfuzz.internal.campaign.Scheduler;
import io.ttfuzz.internal.cli.CampaignCommand;
import io.ttfuzz.internal.cli.Console;
import io.ttfuzz.internal.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The main class for {@code spark-submit}. It takes the options of {@code fuzz}. */
@Command(
    name = "ttfuzz-spark",
    description = "Fuzz on a Spark cluster. The driver shrinks, and writes the output folder.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class SparkCommand extends CampaignCommand {

  public static void main(String[] arguments) {
    Console.runAndExit(new CommandLine(new SparkCommand()), arguments);
  }

  @Override
  protected Scheduler scheduler() {
    return new SparkScheduler();
  }
}
