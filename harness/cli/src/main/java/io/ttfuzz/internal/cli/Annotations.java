package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.core.Status;
import io.ttfuzz.internal.summary.CauseSummary;
import io.ttfuzz.internal.summary.FindingRecord;
import io.ttfuzz.internal.summary.Summary;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.report.SourcePlace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Writes a summary as the workflow commands by which GitHub Actions marks lines of the source. */
final class Annotations {
  private Annotations() {}

  /**
   * Returns a line for each cause that fails the run, or else for what kept it from passing. Files
   * are named from a folder.
   */
  static List<String> of(Summary summary, Path sources) {
    List<String> lines =
        CauseSummary.of(summary.findings().stream().filter(FindingRecord::failsTheRun).toList())
            .stream()
            .map(cause -> of(cause.smallest(), sources))
            .toList();
    return lines.isEmpty() && summary.status() != Status.PASSED
        ? List.of(error("", "ttfuzz", summary.conclusion()))
        : lines;
  }

  private static String of(FindingRecord finding, Path sources) {
    SourcePlace place = SourcePlace.of(finding.place());
    return error(
        place
            .fileIn(sources)
            .map(
                file ->
                    "file="
                        + property(file.toString().replace(File.separatorChar, '/'))
                        + ",line="
                        + place.line()
                        + ",")
            .orElse(""),
        finding.cause() + (finding.regression() ? " (a regression)" : ""),
        finding.headline()
            + (finding.advice().isEmpty() ? "" : "\nWhat to change: " + finding.advice())
            + "\nReproduce: "
            + finding.command());
  }

  private static String error(String where, String title, String message) {
    return "::error " + where + "title=" + property(title) + "::" + escaped(message);
  }

  private static String escaped(String text) {
    return Text.printable(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return escaped(text).replace(":", "%3A").replace(",", "%2C");
  }
}
