package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Repeat;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What all the work on one failure may take. It counts runs of the search, so that a seed gives the
 * same findings on any machine. The clock only ends it for a slow search.
 */
public final class Budget {
  /**
   * With the case that found it, the first finding of a slow search still comes within a minute.
   */
  public static final Duration TIME = Duration.ofSeconds(36);

  /** Runs that only add certainty may take one part in so many of the time that is left. */
  private static final int PARTS_FOR_CERTAINTY = 10;

  private final LongSupplier clock;
  private final Watcher watcher;
  private final @Nullable Budget whole;
  private final long deadline;
  private long work;

  /** Starts a budget by a clock in nanoseconds. */
  public Budget(long work, LongSupplier clock, Watcher watcher) {
    this(work, TIME, clock, watcher);
  }

  Budget(long work, Duration time, LongSupplier clock, Watcher watcher) {
    this(work, time.toNanos(), clock, watcher, null);
  }

  private Budget(
      long work, long nanos, LongSupplier clock, Watcher watcher, @Nullable Budget whole) {
    this.work = work;
    this.clock = clock;
    this.watcher = watcher;
    this.whole = whole;
    deadline = clock.getAsLong() + nanos;
  }

  public boolean isOver() {
    return work <= 0
        || nanosLeft() <= 0
        || (whole == null ? watcher.isCancelled() : whole.isOver());
  }

  /** Tells whether the clock has ended the whole budget, so that the search is a slow one. */
  public boolean isOutOfTime() {
    return whole == null ? nanosLeft() <= 0 : whole.isOutOfTime();
  }

  /** Pays for some runs, unless the budget is over. */
  public boolean allows(int runs) {
    if (isOver()) {
      return false;
    }
    spend(runs);
    return true;
  }

  /**
   * Runs a test until it once does not hold. It is steady if it has held {@code least} times, and
   * then up to {@code most} times for as long as that took little of the time.
   */
  public Repeat repeat(int least, int most, BooleanSupplier test) {
    Budget spare = part(most, PARTS_FOR_CERTAINTY);
    int runs = 0;
    for (; runs < most && (runs < least ? this : spare).allows(1); runs++) {
      if (!test.getAsBoolean()) {
        return Repeat.FLAKY;
      }
    }
    return runs < least ? Repeat.UNCONFIRMED : Repeat.STEADY;
  }

  /** Returns a budget within this one, with one of so many parts of the time that is left. */
  Budget part(long mostWork, int parts) {
    return new Budget(mostWork, nanosLeft() / parts, clock, watcher, this);
  }

  /** Pays for work that is done already. */
  public void spend(int runs) {
    work -= runs;
    if (whole != null) {
      whole.spend(runs);
    }
  }

  Watcher watcher() {
    return watcher;
  }

  private long nanosLeft() {
    return deadline - clock.getAsLong();
  }
}
