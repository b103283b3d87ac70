package io.ttfuzz.internal.process;

import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.text.Text;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The time left for an answer. It does not count time in which ttfuzz itself stood still. */
public final class Countdown {
  /** Callers look at the clock far more often than this, unless the machine slept or stalled. */
  private static final long LONGEST_TICK = TimeUnit.MILLISECONDS.toNanos(250);

  private final Duration allowed;
  private final BooleanSupplier waitsOn;
  private BooleanSupplier endsEarly = () -> false;
  private int rounds = 1;
  private long left;
  private long lastLook = System.nanoTime();

  public Countdown(Duration allowed) {
    this(allowed, () -> false);
  }

  /** Starts one that allows the same time again for as long as it is told to. */
  public Countdown(Duration allowed, BooleanSupplier waitsOn) {
    this.allowed = allowed;
    this.waitsOn = waitsOn;
    left = allowed.toNanos();
  }

  /** Has it end as soon as something else says so. */
  public Countdown endedBy(BooleanSupplier isOver) {
    endsEarly = isOver;
    return this;
  }

  public void check() throws NoAnswerException {
    long now = System.nanoTime();
    left -= Math.min(now - lastLook, LONGEST_TICK);
    lastLook = now;
    boolean isEnded = endsEarly.getAsBoolean();
    if (left < 0 && !isEnded && waitsOn.getAsBoolean()) {
      left += allowed.toNanos();
      rounds++;
    } else if (left < 0 || isEnded) {
      throw new NoAnswerException(
          Reason.TIMED_OUT,
          "",
          Text.format("gave no answer within %.1f s", rounds * (allowed.toMillis() / 1000.0)));
    }
  }
}
