package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import io.ttfuzz.internal.explain.Sentences;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.run.CaseFiles;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Minimizer;
import io.ttfuzz.internal.run.Subject;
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
    Subject subject = searches.single();
    Case written = CaseFiles.read(file, console::error);
    try (Examiner examiner = Examiner.of(subject)) {
      Case source = examiner.fitted(written);
      Failure failure = examiner.failure(source);
      if (failure == null) {
        throw new BadInputException(
            file + ": " + subject.name() + " does not fail on it, so there is nothing to shrink");
      }
      console.interruption().promiseToWindDown();
      Finding finding =
          Minimizer.of(subject, examiner, console.interruption()::isRequested)
              .minimize(source, failure);
      console.out().print(CaseFile.format(finding.source()));
      console.err().print(Sentences.asText(finding));
      return finding.expected() ? Console.KEPT : Console.BROKEN;
    }
  }
}
