package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.driver.FlakyMark;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.text.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the smallest case that fails as the given one does.",
    footer = "  ttfuzz shrink my.case --search ttm > minimal.case")
final class ShrinkCommand implements Subcommand {

  @Parameters(paramLabel = "FILE", description = "A case file that fails.")
  Path file = Path.of("");

  @Mixin final SearchOptions searches = new SearchOptions();

  @Override
  public int run(Console console) {

    try (Driver<?, ?> driver = searches.single(file)) {
      Outcome<?> outcome = driver.run(driver.read(file, console::error), Watcher.PATIENT);
      if (outcome.failures().isEmpty()) {
        String why =
            outcome
                .whyNotJudged()
                .map(reason -> " was not judged, since " + reason)
                .orElse(" does not fail on it");
        throw new BadInputException(
            file + ": " + driver.subject().name() + why + ", so there is nothing to shrink");
      }
      console.interruption().promiseToWindDown(Duration.ofMinutes(1));
      Finding finding =
          driver.minimize(outcome.failures().get(0), console.interruption()::isRequested);
      console.out().print(FlakyMark.file(finding.failure(), finding.repeat()));
      console.err().print(finding.wording().text());
      return Console.exitCode(outcome.under(driver.subject().promise()));
    }
  }
}
