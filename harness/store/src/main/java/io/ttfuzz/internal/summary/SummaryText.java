package io.ttfuzz.internal.summary;

import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Renders a {@link Summary} for the terminal. */
public final class SummaryText {
  private static final int MOST_CAUSES_WITH_EVIDENCE = 5;

  private SummaryText() {}

  public static String of(Summary summary) {
    StringBuilder text = new StringBuilder(summary.totals()).append("\n\n");
    text.append(verdicts(summary.searches().stream().filter(SearchSummary::hasVerdicts).toList()));
    summary.searches().stream()
        .filter(SearchSummary::isTraced)
        .forEach(search -> text.append(trace(search)));
    for (SearchSummary search : summary.searches()) {
      search
          .remarks()
          .forEach(remark -> text.append(search.name()).append(": ").append(remark).append('\n'));
    }
    summary.warnings().forEach(warning -> text.append("warning: ").append(warning).append('\n'));
    return Text.printable(text.toString());
  }

  private static String trace(SearchSummary search) {
    List<String> heads = new ArrayList<>(List.of("search", "held to"));
    List<String> row = new ArrayList<>(List.of(search.name(), search.heldTo()));
    search
        .traceColumns()
        .forEach(
            (head, count) -> {
              heads.add(head);
              row.add(Text.format("%,d", count));
            });
    heads.addAll(List.of("failures", "95% bound"));
    row.addAll(List.of(Text.format("%,d", search.failures()), search.boundText()));
    return table(List.of(heads, row), 2);
  }

  private static String verdicts(List<SearchSummary> searches) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "search",
            "promise",
            "agrees",
            "witnessed",
            "bracketed",
            "unsound",
            "failures",
            "95% bound",
            "cutoffs",
            "visits/ab"));
    for (SearchSummary search : searches) {
      List<String> row = new ArrayList<>(List.of(search.name(), search.promise()));
      search.verdicts().values().forEach(count -> row.add(Text.format("%,d", count)));
      row.add(Text.format("%,d", search.failures()));
      row.add(search.boundText());
      row.add(search.table().probes() == 0 ? "-" : Text.format("%,d", search.table().cutoffs()));
      row.add(search.visitsText());
      rows.add(row);
      if (search.hasBadEntries()) {
        List<String> entries = new ArrayList<>(List.of("  its entries", ""));
        search.entryVerdicts().values().forEach(count -> entries.add(Text.format("%,d", count)));
        entries.addAll(Collections.nCopies(row.size() - entries.size(), ""));
        rows.add(entries);
      }
    }
    return searches.isEmpty() ? "" : table(rows, 2);
  }

  /** Lists what has come back or is fixed. New findings are among the causes anyway. */
  public static String changes(Summary summary) {
    StringBuilder text = new StringBuilder();
    for (Change change : Change.among(summary.findings())) {
      if (!change.label().equals("New")) {
        text.append(
            Text.format("%s: %s, of %s\n", change.label(), change.count(), change.ofWhat()));
      }
    }
    return Text.printable(text.toString());
  }

  /**
   * Explains each cause, and lists its findings worth reading, whose reports lie below a folder.
   */
  public static String causes(Summary summary, Path folder) {
    List<CauseSummary> causes = CauseSummary.of(summary.open());
    StringBuilder text = new StringBuilder(Text.count(causes.size(), "cause")).append(":\n");
    for (CauseSummary cause : causes) {
      text.append(Text.format("\n%s (%s, %s)\n", cause.name(), cause.count(), cause.standing()));
      text.append(
          explanation(cause.smallest(), folder, causes.size() <= MOST_CAUSES_WITH_EVIDENCE)
              .indent(2));
      List<List<String>> rows =
          cause.shown().stream()
              .map(
                  shown ->
                      List.of(
                          cause.role(shown) + ":",
                          shown.size(),
                          folder.resolve(shown.dir()).resolve(ReportFiles.PAGE).toString()))
              .toList();
      text.append(table(rows, 3).indent(2));
    }
    return Text.printable(text.toString());
  }

  /** A finding's folder stays as it was first written, so it may tell of an earlier run. */
  private static String explanation(FindingRecord finding, Path folder, boolean withEvidence) {
    String brief = new Wording(finding.headline(), finding.advice(), List.of(), "").text();
    String stored;
    try {
      stored = Files.readString(folder.resolve(finding.dir()).resolve(ReportFiles.EXPLANATION));
    } catch (IOException removedByTheUser) {
      stored = finding.explanation().isEmpty() ? brief : finding.explanation();
    }
    String latest = finding.explanation().isEmpty() ? stored : finding.explanation();
    return (withEvidence ? latest : brief)
        + (latest.lines().toList().equals(stored.lines().toList())
            ? ""
            : "Its report has the evidence of an earlier run. For a new one, replay it with another --out.\n");
  }

  /** Aligns the first columns left and the others right. */
  public static String table(List<List<String>> rows, int leftColumns) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.add(column < leftColumns ? row.get(column) + padding : padding + row.get(column));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
