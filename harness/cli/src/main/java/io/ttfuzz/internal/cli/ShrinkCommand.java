package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.Dossier;
import io.ttfuzz.internal.campaign.Investigators;
import io.ttfuzz.internal.campaign.Specimen;
import io.ttfuzz.internal.campaign.Subject;
import io.ttfuzz.internal.finding.Symptom;
import io.ttfuzz.internal.game.BadInputException;
import java.nio.file.Path;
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
    try (Investigators investigators = new Investigators(searches.single())) {
      Specimen specimen = investigators.read(file, console::error).get(0);
      Subject subject = specimen.subject();
      Symptom symptom = specimen.run().symptom();
      if (symptom == null) {
        throw new BadInputException(
            file + ": " + subject.name() + " does not fail on it, so there is nothing to shrink");
      }
      console.interruption().promiseToWindDown();
      Dossier dossier =
          specimen.minimize(symptom, file.toString(), console.interruption()::isRequested);
      console.out().print(dossier.minimal());
      console.err().print(dossier.explanation());
      return dossier.signature().isExpectedUnder(subject.promise()) ? Console.KEPT : Console.BROKEN;
    }
  }
}
