package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.plan.Settings;
import io.ttfuzz.internal.page.Acceptance;
import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.store.History;
import io.ttfuzz.internal.store.Inventory;
import io.ttfuzz.internal.store.Json;
import io.ttfuzz.internal.store.KnownFindings;
import io.ttfuzz.internal.store.NextStep;
import io.ttfuzz.internal.store.OutputFolder;
import io.ttfuzz.internal.summary.CauseSummary;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.summary.SummaryText;
import io.ttfuzz.internal.text.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of the commands that write an output folder, and what those print at the end. */
final class OutputOptions {
  /**
   * Those who send SIGTERM seldom wait ten seconds, and an unshrunk finding is better than none.
   */
  private static final Duration WINDING_DOWN = Duration.ofSeconds(5);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder (default: ttfuzz-out). Earlier findings in it stay.")
  Path folder = Path.of("ttfuzz-out");

  @Option(
      names = "--accept",
      paramLabel = "CAUSE|PATH",
      description =
          "Let a known bug pass. Give its cause as ttfuzz printed it, a file with one on each line, or an output folder.")
  List<String> accepted = new ArrayList<>();

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  KnownFindings known() {
    return new KnownFindings(accepted);
  }

  Settings open(CommandSpec command, Console console, Inventory earlier, Set<String> canaries) {
    KnownFindings known = known();
    List<String> arguments = command.root().commandLine().getParseResult().originalArgs();
    console.interruption().promiseToWindDown(WINDING_DOWN);
    earlier.skipped().forEach(line -> console.err().println("warning: " + line));
    OutputFolder opened = OutputFolder.open(folder);
    return new Settings(
        opened,
        known,
        earlier.findings(),
        History.of(earlier, opened.whenOpened()),
        canaries,
        arguments,
        console.interruption());
  }

  /** Prints a summary, and returns the exit status that it calls for. */
  int conclude(Console console, Summary portable) {
    Summary summary = portable.localized();
    PrintWriter out = console.out();
    if (json) {
      summary.warnings().forEach(warning -> console.err().println("warning: " + warning));
      out.println(Json.line(summary));
    } else {
      out.println(SummaryText.of(summary));
      if (!summary.open().isEmpty()) {
        out.println(SummaryText.causes(summary, folder));
        pointTo(out, CauseSummary.of(summary.open()).get(0).smallest());
      }
      out.print(SummaryText.changes(summary));
      if (!summary.expectation().isEmpty()) {
        out.println(Text.printable(summary.expectation()));
      }
      out.println(Text.printable(summary.conclusion()));
      if (!summary.reach().isEmpty()) {
        out.println(summary.reach());
      }
      NextStep.of(summary).ifPresent(step -> out.println("Next: " + step));
    }
    return Console.exitCode(summary.status());
  }

  private void pointTo(PrintWriter out, FindingRecord best) {
    Path dir = folder.resolve(best.dir());
    out.println("Reproduce:    " + Text.printable(best.command()));
    for (Acceptance accept : best.accept()) {
      out.println(
          accept.namesBug()
              ? "To accept it: " + accept.flag()
              : "Accepting:    " + accept.whatItHides());
    }
    out.println("All findings: " + folder.resolve(OutputFolder.INDEX));
    out.println("Best report:  " + dir.resolve(ReportFiles.PAGE));
  }
}
