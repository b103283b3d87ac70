package io.ttfuzz.internal.owngame.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.process.Tap;
import io.ttfuzz.internal.remote.GameServer;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the trace that one adapter's process prints, and the calls since its table was last
 * emptied.
 */
public final class GameTap implements Tap {
  /** A call is judged only so far, and ends its case. */
  public static final int MOST_NODES = 200_000;

  private static final long MILLIS_FOR_A_MARK = 2000;
  private static final byte[] MARK = GameServer.END_OF_PRINTING.getBytes(UTF_8);

  private final List<Play.Call> calls = new ArrayList<>();
  private final EngineTrace trace = new EngineTrace();
  private boolean isReady;
  private boolean marks;
  private int marksOwed;

  public EngineTrace trace() {
    return trace;
  }

  public synchronized List<Play.Call> calls() {
    return List.copyOf(calls);
  }

  /** No answer is taken for a line of the trace, since its texts have no spaces. */
  @Override
  public synchronized boolean takes(byte[] bytes, int from, int to) {
    return takesMark(bytes, from, to) || trace.takes(bytes, from, to);
  }

  @Override
  public synchronized boolean takesError(byte[] bytes, int from, int to) {
    return (marks || !isReady) && takes(bytes, from, to);
  }

  /** The first mark comes with 'ready', and shows whether stderr reaches ttfuzz at all. */
  synchronized void ready(boolean saysMarks) {
    marks = saysMarks;
    marksOwed++;
    awaitMark();
    isReady = true;
  }

  synchronized void beginCase(@Nullable TraceListener observer) {
    trace.beginCase(false, observer);
    calls.clear();
  }

  synchronized void beginCall(Play.Call call) {
    trace.beginCall(MOST_NODES);
    calls.add(call);
    marksOwed++;
  }

  /** Waits until all that the last search printed to stderr has come. */
  synchronized void awaitMark() {
    try {
      for (long left = MILLIS_FOR_A_MARK;
          marks && marksOwed > 0;
          left = trace.hasNewNodes() ? MILLIS_FOR_A_MARK : left - 50) {
        marks = left > 0;
        wait(50);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean takesMark(byte[] bytes, int from, int to) {
    if (to - from < MARK.length
        || !Arrays.equals(bytes, to - MARK.length, to, MARK, 0, MARK.length)) {
      return false;
    }
    marksOwed--;
    notifyAll();
    return true;
  }
}
