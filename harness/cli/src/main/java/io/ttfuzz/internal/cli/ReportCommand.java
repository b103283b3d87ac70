package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Page;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Driver;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.trees.render.TreeReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a case as it is, without shrinking it, into DIR/report.html.",
    footer = "  ttfuzz report my.case --search ttm --out my-report")
final class ReportCommand implements Subcommand {

  @Parameters(paramLabel = "FILE", description = "A case file.")
  Path file = Path.of("");

  @Mixin final SearchOptions searches = new SearchOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes (default: ttfuzz-out).")
  Path folder = Path.of("ttfuzz-out");

  @Override
  public int run(Console console) {

    Checked checked;
    Map<String, String> files;
    try (Driver<?, ?> driver = searches.single(file)) {
      checked = Checked.of(file, driver, driver.read(file, console::error));
      Subject subject = driver.subject();
      Page page =
          new Page(
              subject,
              "report" + subject.extension(),
              checked.outcome().drawing().get().text(),
              subject.shellLine("check", file.toString()));
      files = checked.finding() == null ? page.of(checked.outcome()) : page.of(checked.finding());
    }
    write(files);
    console.out().print(files.get(ReportFiles.EXPLANATION));
    console.out().println("Report: " + folder.resolve(ReportFiles.PAGE));
    return Console.exitCode(checked.status());
  }

  private void write(Map<String, String> files) {
    try {
      Files.createDirectories(folder);
      // A drawing of an earlier case would pass for one of this case.
      for (String drawing : TreeReport.DRAWINGS) {
        Files.deleteIfExists(folder.resolve(drawing));
      }
      for (Map.Entry<String, String> each : files.entrySet()) {
        Path target = folder.resolve(each.getKey());
        // The input has the user's comments, which its copy would lack.
        if (!Files.exists(target) || !Files.isSameFile(target, file)) {
          Files.writeString(target, each.getValue());
        }
      }
    } catch (IOException e) {
      throw BadInputException.of("cannot write to the output folder " + folder, e);
    }
  }
}
