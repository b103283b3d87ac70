package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.store.OutputFolder;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Mark the findings of a run on their lines of the source, in a job of GitHub Actions. Run it in the repository's top folder.",
    footer = "  ttfuzz annotate ttfuzz-out")
final class AnnotateCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", description = "The run's output folder.")
  Path folder = Path.of("");

  @Override
  public int run(Console console) {
    Annotations.of(OutputFolder.summaryIn(folder).localized(), Path.of(""))
        .forEach(console.out()::println);
    return Console.exitCode(Status.PASSED);
  }
}
