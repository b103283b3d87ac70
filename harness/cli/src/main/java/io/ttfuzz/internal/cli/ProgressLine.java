package io.ttfuzz.internal.cli;

import io.ttfuzz.internal.campaign.Campaign;
import io.ttfuzz.internal.text.Text;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Shows a campaign's progress: a live line on a terminal, and an occasional plain one in a log. */
final class ProgressLine implements Consumer<Campaign.Progress>, AutoCloseable {
  private static final String ERASE_LINE = "\033[K";
  private static final long LONGEST_PAUSE_SECONDS = 300;

  private final PrintWriter err;
  private final boolean live = Boolean.getBoolean("ttfuzz.terminal");
  private double nextPlainLine = 5;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Campaign.Progress progress) {
    String line =
        Text.format(
            "%.0f s: %s, %s, %s%s",
            progress.seconds(),
            Text.count(progress.cases(), "case"),
            Text.count(progress.failures(), "failure"),
            Text.count(progress.findings(), "finding"),
            progress.activity().isEmpty() ? "" : "; " + progress.activity());
    if (live) {
      // The cursor goes back, so that the next line or log message writes over this one.
      err.print(line + ERASE_LINE + "\r");
      err.flush();
    } else if (progress.seconds() >= nextPlainLine) {
      err.println(line);
      nextPlainLine += Math.min(nextPlainLine, LONGEST_PAUSE_SECONDS);
    }
  }

  @Override
  public void close() {
    if (live) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
