package io.ttfuzz.internal.campaign.triage;

import io.ttfuzz.internal.campaign.plan.Interruption;
import io.ttfuzz.internal.campaign.plan.Plan;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** How much time a run gives to its failures. Each search's first one is shrunk in any case. */
final class Allowance {
  private static final long NANOS_FOR_A_SEARCH = TimeUnit.MILLISECONDS.toNanos(350);
  private static final long NANOS_FOR_ALL_SEARCHES = TimeUnit.SECONDS.toNanos(4);

  /** A real bug is worth so much more than what a search is known to do. */
  private static final long NANOS_FOR_A_BUG = TimeUnit.MILLISECONDS.toNanos(2250);

  /** Enough for most walks of a compiled search. One in Python gets a third as far. */
  private static final long LEAST_NANOS_UNHURRIED = TimeUnit.MILLISECONDS.toNanos(1200);

  /** How long a run that accepts findings may sample, however short it is. */
  private static final long NANOS_FOR_HIDDEN_BUGS = TimeUnit.SECONDS.toNanos(4);

  private final Plan plan;
  private final Interruption interruption;
  private final LongSupplier failingSearches;
  private long onShrinking;
  private long onSamples;

  Allowance(Plan plan, Interruption interruption, LongSupplier failingSearches) {
    this.plan = plan;
    this.interruption = interruption;
    this.failingSearches = failingSearches;
  }

  /** Tells whether a shrink that has lasted so long should make do with short walks. */
  boolean hurriesAfter(long nanos) {
    return plan.goesByTheClock() && nanos > Math.max(LEAST_NANOS_UNHURRIED, plan.nanosToSpare());
  }

  void spentOnShrinking(long nanos) {
    onShrinking += nanos;
  }

  void spentOnSample(long nanos) {
    onSamples += nanos;
  }

  /** Only accepted findings can hide a bug altogether, which is worth more time. */
  boolean maySample(boolean mayBeHidden, long nanosFuzzed) {
    return !isOver(
        onSamples, mayBeHidden ? Math.max(NANOS_FOR_HIDDEN_BUGS, nanosFuzzed / 2) : usual());
  }

  /**
   * Returns what a further failure must promise to be shrunk now.
   *
   * @param isOneCall whether it must stay one call, which a walk seldom makes much smaller
   * @param isRepeat whether one of its kind was examined. They mostly shrink alike, so the second
   *     half of the time is kept for other kinds
   */
  Screening.Bar bar(boolean isKnownFlaw, boolean isOneCall, boolean isRepeat) {
    long allowed = usual() + (isKnownFlaw ? 0 : NANOS_FOR_A_BUG);
    if (isOver(onShrinking, allowed)) {
      return Screening.Bar.GRAVER;
    }
    return isOneCall || (isRepeat && isOver(onShrinking, allowed / 2))
        ? Screening.Bar.SMALLER
        : Screening.Bar.MAY_BE_SMALLER;
  }

  private long usual() {
    return Math.max(
        Math.min(NANOS_FOR_ALL_SEARCHES, failingSearches.getAsLong() * NANOS_FOR_A_SEARCH),
        plan.nanosToSpare());
  }

  private boolean isOver(long spent, long allowed) {
    return interruption.isRequested() || (plan.goesByTheClock() && spent > allowed);
  }
}
