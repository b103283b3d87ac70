package io.ttfuzz.internal.uci.client;

import io.ttfuzz.internal.process.Tap;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import io.ttfuzz.internal.uci.script.UciCall;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands what an engine prints to its trace, and ends a search that has too many nodes or takes too
 * long.
 */
public final class TraceTap {
  /** A search without a limit of nodes gets so many. */
  private static final int MOST_NODES = 2_000_000;

  /** One that ignores {@code stop} is judged for so many more, and is then killed. */
  private static final int NODES_AFTER_STOP = 300_000;

  /** Engines count their nodes in their own ways. */
  private static final int NODES_TO_SPARE = 2000;

  /** One large read may bring so many. Near a stop, the reads are small. */
  private static final int NODES_IN_A_READ = 2000;

  private static final long NANOS_TO_BLOCK = TimeUnit.MILLISECONDS.toNanos(4);

  private static final long NANOS_TO_HEED_STOP = TimeUnit.MILLISECONDS.toNanos(300);

  /** Only a very slow search reaches its limit of nodes later than so many call timeouts. */
  private static final int MOST_TIMEOUTS = 10;

  private static final Duration TIME_FOR_PROBES = Duration.ofMillis(1500);
  private static final Duration MOMENT = Duration.ofMillis(150);

  /**
   * How a case is traced.
   *
   * @param comparesKeys whether its keys are held against those of the cases before
   * @param observer who is shown its nodes too
   * @param isLate tells whether a call that has taken so long is to be cut short
   */
  public record Setup(
      boolean comparesKeys, @Nullable TraceListener observer, Predicate<Duration> isLate) {
    public static final Setup PLAIN = new Setup(false, null, taken -> false);
  }

  private final Duration longestCall;

  private volatile EngineTrace trace = new EngineTrace();
  private Setup setup = Setup.PLAIN;
  private double mate = Double.NaN;
  private Runnable stop = () -> {};
  private long stopAt = Long.MAX_VALUE;
  private long began;
  private boolean isAimed;
  private volatile boolean hasStopped;
  private volatile boolean hasTraced;
  private volatile boolean ignoresStop;

  TraceTap(Duration callTimeout) {
    longestCall = callTimeout.multipliedBy(MOST_TIMEOUTS);
  }

  /** Returns the trace of the latest process. */
  public EngineTrace trace() {
    return trace;
  }

  /** Tells whether the engine has ever printed a line of a trace. */
  public boolean hasTraced() {
    return hasTraced;
  }

  /** Tells it that the engine traces, and its score of a mate at the root or NaN. */
  public void expectTrace(double mateScore) {
    hasTraced = true;
    mate = mateScore;
  }

  /** Sets how the cases from now on are traced. */
  public void use(Setup other) {
    setup = other;
  }

  /**
   * Has the first searches, which only learn an engine's habits, keep to a short time. Once that is
   * spent, each gets just a moment.
   */
  public void hurry() {
    long deadline = System.nanoTime() + TIME_FOR_PROBES.toNanos();
    use(
        new Setup(
            false, null, taken -> System.nanoTime() - deadline > 0 && taken.compareTo(MOMENT) > 0));
  }

  /** Has the nodes of the cases from now on shown to someone else too. */
  public void showTo(TraceListener observer) {
    use(new Setup(setup.comparesKeys(), observer, setup.isLate()));
  }

  /** Tells whether it has sent {@code stop} in this call. */
  public boolean hasStopped() {
    return hasStopped;
  }

  /** Starts the trace of another process. What the last may still print is passed over. */
  Tap newProcess() {
    trace.close();
    EngineTrace own = new EngineTrace();
    trace = own;
    BrokenLines broken = new BrokenLines();
    return new Tap() {
      @Override
      public boolean takes(byte[] bytes, int from, int to) {
        boolean isTaken = own.takes(bytes, broken.cut(bytes, from, to), to);
        if (isTaken) {
          stopIfDue(own);
        }
        return isTaken;
      }

      @Override
      public String whole(String line) {
        return broken.whole(line);
      }

      @Override
      public boolean wantsToBeClose() {
        return isNearItsStop(own);
      }
    };
  }

  void beginCase() {

    trace.beginCase(setup.comparesKeys(), setup.observer());
    trace.sayMate(mate);
  }

  synchronized void beginCall(UciCall call, Runnable sendStop) {
    stop = sendStop;
    began = System.nanoTime();
    isAimed = call.stopAfter() > 0;
    hasStopped = false;
    stopAt =
        isAimed
            ? call.stopAfter()
            : call.nodes() > 0
                ? Math.min(100L * MOST_NODES, 3 * call.nodes() + NODES_TO_SPARE)
                : MOST_NODES;
    if (hasTraced) {
      call.game().forEach(position -> trace.say("ttf played " + position));
    }
    trace.beginCall(stopAt + NODES_AFTER_STOP);
  }

  /** Tells whether a traced search has had its time, however well it goes. */
  boolean isLate() {
    Duration taken = Duration.ofNanos(System.nanoTime() - began);
    return hasTraced && (setup.isLate().test(taken) || taken.compareTo(longestCall) > 0);
  }

  /**
   * Returns what tells when to give up on a search that has had {@code stop}, and enters nodes all
   * the same.
   */
  BooleanSupplier afterStop() {
    long deadline = System.nanoTime() + (ignoresStop ? 0 : NANOS_TO_HEED_STOP);
    AtomicInteger nodesThen = new AtomicInteger(trace.nodesOfCall());
    return () -> {
      if (System.nanoTime() - deadline < 0) {
        nodesThen.set(trace.nodesOfCall());
      } else if (trace.nodesOfCall() > nodesThen.get() && isLate()) {
        ignoresStop = true;
        trace.cutShort();
      }
      return trace.isCut();
    };
  }

  private synchronized boolean isNearItsStop(EngineTrace own) {
    return isAimed && !hasStopped && own.nodesOfCall() > stopAt - NODES_IN_A_READ;
  }

  private synchronized void stopIfDue(EngineTrace own) {
    if (!hasTraced) {
      hasTraced = own.hasTraced();
    }
    if (!hasStopped && own.equals(trace) && own.nodesOfCall() >= stopAt) {
      hasStopped = true;
      // The engine fills the pipe and waits, so the stop reaches it a fixed way ahead of this line.
      LockSupport.parkNanos(isAimed ? NANOS_TO_BLOCK : 0);
      stop.run();
      LockSupport.parkNanos(isAimed ? NANOS_TO_BLOCK : 0);
    }
  }
}
