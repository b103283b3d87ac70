package io.ttfuzz.internal.uci.client;

import io.ttfuzz.internal.process.Tap;
import io.ttfuzz.internal.traces.LiveTrace;
import io.ttfuzz.internal.uci.script.Go;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Hands what an engine prints to its trace, and stops a search by the number of nodes in that. */
final class TraceTap implements Tap {
  /**
   * A search without a limit of nodes gets so many, and one that ignores {@code stop} as many
   * again.
   */
  private static final int MOST_NODES = 2_000_000;

  /** Engines count their nodes in their own ways. */
  private static final int NODES_TO_SPARE = 2000;

  private static final int NODES_IN_THE_PIPE = 2000;
  private static final long NANOS_TO_BLOCK = TimeUnit.MILLISECONDS.toNanos(4);

  private volatile LiveTrace trace = new LiveTrace(UciClient.TRACE);
  private Runnable stop = () -> {};
  private int first;
  private int stopAt = Integer.MAX_VALUE;
  private boolean isAimed;
  private volatile boolean hasStopped;
  private volatile boolean hasTraced;
  private long bytesWhenAsked;

  LiveTrace trace() {
    return trace;
  }

  void traceTo(LiveTrace other) {
    trace = other;
  }

  boolean hasTraced() {
    return hasTraced;
  }

  /** Tells whether it has sent {@code stop} in this call. */
  boolean hasStopped() {
    return hasStopped;
  }

  synchronized void begin(Go call, Runnable sendStop) {
    stop = sendStop;
    first = trace.nodes();
    bytesWhenAsked = trace.bytes();
    isAimed = call.stopAfter() > 0;
    hasStopped = false;
    stopAt =
        first
            + (isAimed
                ? call.stopAfter()
                : call.nodes() > 0
                    ? (int) Math.min(100L * MOST_NODES, 3 * call.nodes() + NODES_TO_SPARE)
                    : MOST_NODES);
  }

  /** Tells whether the engine has printed more of its trace since this was last asked. */
  synchronized boolean isPrinting() {
    long before = bytesWhenAsked;
    bytesWhenAsked = trace.bytes();
    return hasTraced && bytesWhenAsked > before;
  }

  /** Tells whether a search has gone on for too long after it was to stop. */
  synchronized boolean isOverdue() {
    return trace.nodes() - stopAt > MOST_NODES;
  }

  @Override
  public synchronized boolean takes(byte[] bytes, int from, int to) {
    if (!trace.line(bytes, from, to)) {
      return false;
    }
    if (!hasTraced) {
      hasTraced = true;
    }
    if (!hasStopped && (trace.nodes() >= stopAt || trace.isSpoiled())) {
      hasStopped = true;
      // The engine fills the pipe and waits, so the stop reaches it a fixed way ahead of this line.
      LockSupport.parkNanos(isAimed ? NANOS_TO_BLOCK : 0);
      stop.run();
      LockSupport.parkNanos(isAimed ? NANOS_TO_BLOCK : 0);
    }
    return true;
  }

  @Override
  public synchronized boolean wantsToBeClose() {
    return isAimed && !hasStopped && trace.nodes() > stopAt - NODES_IN_THE_PIPE;
  }
}
