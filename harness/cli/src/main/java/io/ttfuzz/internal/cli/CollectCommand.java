package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.catalogue.Catalogue;
import io.ttfuzz.internal.store.Collector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Merge the output folders of shards and nights into one.",
    footer = {
      "  ttfuzz collect shard-1 shard-2 --out tonight",
      "  ttfuzz collect tonight --out collection --accept known.txt"
    })
final class CollectCommand implements Subcommand {

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Output folders. They are only read.")
  List<Path> sources = new ArrayList<>();

  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--canary",
      description = "Fail if a search that should have findings, such as ttm, has none.")
  boolean canary;

  @Override
  public int run(Console console) {
    return output.conclude(
        console,
        Collector.collect(
            sources, output.folder, output.known(), canary ? Catalogue.canaries() : Set.of()));
  }
}
