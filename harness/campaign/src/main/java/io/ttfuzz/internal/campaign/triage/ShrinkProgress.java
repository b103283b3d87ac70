package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.driver.Watcher;
import io.ttfuzz.internal.text.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Shows how far the shrinking has come, since confirming and explaining a case take longer than
 * that.
 */
final class ShrinkProgress {
  private static final Logger LOG = LoggerFactory.getLogger(ShrinkProgress.class);

  /** A larger case is of no use on a screen. */
  private static final int MOST_LINES = 24;

  private final Allowance allowance;
  private final Interruption interruption;
  private volatile String activity = "";

  ShrinkProgress(Allowance allowance, Interruption interruption) {
    this.allowance = allowance;
    this.interruption = interruption;
  }

  /**
   * Follows one failure until {@link #end}.
   *
   * @param isFirst whether the user has nothing else to look at yet
   */
  Watcher of(Subject subject, boolean isFirst) {
    activity = "shrinking";
    long start = System.nanoTime();
    return new Watcher() {
      @Override
      public boolean isCancelled() {
        return interruption.graceIsOver();
      }

      @Override
      public boolean isHurried() {
        return allowance.hurriesAfter(System.nanoTime() - start);
      }

      @Override
      public void reached(Failure small) {
        String before = activity;
        activity = "shrunk to " + small.size().words();
        if (isFirst && !subject.builtIn() && !activity.equals(before)) {
          String text = small.text();
          String shown =
              text.lines().count() <= MOST_LINES ? ":\n" + text.indent(4).stripTrailing() : "";
          LOG.info("{}: {}{}", subject.name(), activity, Text.printable(shown));
        }
      }
    };
  }

  void end() {
    activity = "";
  }

  String activity() {
    return activity;
  }
}
