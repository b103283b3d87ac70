package io.ttfuzz.internal.campaign.plan;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The user's wish that a run end now, as by Ctrl-C. */
public final class Interruption {
  /** How long shrinking may go on, so that a failure that was just found is not lost. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  public static final long DELIVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final CountDownLatch requested = new CountDownLatch(1);
  private volatile long since;
  private volatile Duration patience = Duration.ZERO;

  /**
   * Declares that the running command watches for a request, and needs its searches so long after
   * it.
   */
  public void promiseToWindDown(Duration searchesNeeded) {
    patience = searchesNeeded;
  }

  /**
   * Asks for the end, and returns how long the searches may live. It is zero if no command will
   * answer.
   */
  public Duration request() {
    since = System.nanoTime();
    requested.countDown();
    return patience;
  }

  public boolean isRequested() {
    return requested.getCount() == 0;
  }

  public boolean graceIsOver() {
    return isRequested() && System.nanoTime() - since > GRACE_NANOS;
  }

  /** Waits briefly, since the signal that killed a child may still be on its way to us. */
  public boolean follows() {
    try {
      return requested.await(DELIVERY_NANOS, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
