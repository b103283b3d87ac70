package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.plan.Drivers;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.text.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the smallest case that fails as the given one does.",
    footer = "  ttfuzz shrink testdata/paper/figure3a.case --search ttm > minimal.case")
final class ShrinkCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A case file that fails.")
  Path file = Path.of("");

  @Mixin final SearchOptions searches = new SearchOptions();

  ShrinkCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    searches.requirePlayerOf(file.toString());
    try (Drivers investigators = new Drivers(searches.single())) {
      Specimen specimen = investigators.of(file.toString()).read(file, console::error).get(0);
      Subject subject = specimen.subject();
      Outcome outcome = specimen.run().outcome();
      if (outcome.symptoms().isEmpty()) {
        String why =
            outcome instanceof Outcome.NotJudged unjudged
                ? " was not judged, since " + unjudged.reason()
                : " does not fail on it";
        throw new BadInputException(
            file + ": " + subject.name() + why + ", so there is nothing to shrink");
      }
      console.interruption().promiseToWindDown(Duration.ofMinutes(1));
      Dossier dossier =
          specimen.minimize(
              outcome.symptoms().get(0), file.toString(), console.interruption()::isRequested);
      console.out().print(dossier.minimal());
      console.err().print(dossier.explanation().text());
      return Console.exitCode(outcome.under(subject.promise()));
    }
  }
}
