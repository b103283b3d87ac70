package io.ttfuzz.internal.cli;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.diagnose.Diagnostician;
import io.ttfuzz.internal.finding.Finding;
import io.ttfuzz.internal.game.BadInputException;
import io.ttfuzz.internal.render.Report;
import io.ttfuzz.internal.run.CaseFiles;
import io.ttfuzz.internal.run.Examiner;
import io.ttfuzz.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a case as it is, without shrinking it, into DIR/report.html.",
    footer = "  ttfuzz report testdata/paper/figure3a.case --search ttm --out figure3")
final class ReportCommand implements Callable<Integer> {
  private static final String CASE_FILE = "report.case";

  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A case file.")
  Path file = Path.of("");

  @Mixin final SearchOptions searches = new SearchOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes (default: ttfuzz-out).")
  Path folder = Path.of("ttfuzz-out");

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Subject subject = searches.single();
    Case source = CaseFiles.read(file, console::error);
    Finding finding;
    try (Examiner examiner = Examiner.of(subject)) {
      finding = new Diagnostician(examiner).diagnose(examiner.finding(examiner.fitted(source)));
    }
    Map<String, String> files =
        Report.files(finding, subject.reproduction("check", file.toString(), CASE_FILE));
    write(files);
    console.out().print(files.get(Report.EXPLANATION));
    console.out().println("Report: " + folder.resolve(Report.PAGE));
    return finding.expected() ? Console.KEPT : Console.BROKEN;
  }

  private void write(Map<String, String> files) {
    try {
      Files.createDirectories(folder);
      // A drawing of an earlier case would pass for one of this case.
      for (String drawing : Report.DRAWINGS) {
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
