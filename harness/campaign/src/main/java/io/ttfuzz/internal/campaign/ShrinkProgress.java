package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.text.Text;
import java.util.concurrent.TimeUnit;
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

  /** Enough for most walks of a compiled search. One in Python gets a third as far. */
  private static final long LEAST_NANOS_UNHURRIED = TimeUnit.MILLISECONDS.toNanos(1200);

  private final long nanosUnhurried;
  private final Interruption interruption;
  private volatile String activity = "";

  ShrinkProgress(Plan plan, Interruption interruption) {
    nanosUnhurried =
        plan.goesByTheClock()
            ? Math.max(LEAST_NANOS_UNHURRIED, plan.nanosToSpare())
            : Long.MAX_VALUE;
    this.interruption = interruption;
  }

  /**
   * Follows one failure until {@link #end}.
   *
   * @param isFirst whether the user has nothing else to look at yet
   */
  Shrinking of(Subject subject, boolean isFirst) {
    activity = "shrinking";
    long start = System.nanoTime();
    return new Shrinking() {
      @Override
      public boolean isCancelled() {
        return interruption.graceIsOver();
      }

      @Override
      public boolean isHurried() {
        return System.nanoTime() - start > nanosUnhurried;
      }

      @Override
      public void reached(Dossier.Extent extent, String text) {
        String before = activity;
        activity = "shrunk to " + extent.words();
        if (isFirst && subject.remote() && !activity.equals(before)) {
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
