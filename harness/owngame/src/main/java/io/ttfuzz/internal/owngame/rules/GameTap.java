package io.ttfuzz.internal.owngame.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.process.Tap;
import io.ttfuzz.internal.remote.GameServer;
import io.ttfuzz.internal.traces.LiveTrace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects the trace that one adapter's process prints, and the calls that it is of, since its
 * table was last emptied.
 */
public final class GameTap implements Tap {
  /** A call is judged only so far, and ends its case. */
  public static final int MOST_NODES = 200_000;

  private static final String SOURCE = "the search's trace";
  private static final int BYTES_WITHOUT_A_FILE = 1 << 15;
  private static final long MILLIS_FOR_A_MARK = 2000;
  private static final byte[] MARK = GameServer.END_OF_PRINTING.getBytes(UTF_8);

  private final List<Play.Call> calls = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private LiveTrace trace = new LiveTrace(SOURCE);
  private boolean isReady;
  private boolean marks;
  private int marksOwed;
  private boolean hasTraced;

  private boolean isFresh = true;
  private boolean isCut;
  private int nodesWhenAsked;

  public synchronized LiveTrace trace() {
    return trace;
  }

  public synchronized List<Play.Call> calls() {
    return List.copyOf(calls);
  }

  /** Returns the number of each call's first node. */
  public synchronized List<Integer> starts() {
    return List.copyOf(starts);
  }

  public synchronized int nodesOfLastCall() {
    return starts.isEmpty() ? 0 : trace.nodes() - starts.get(starts.size() - 1);
  }

  public synchronized boolean hasTraced() {
    return hasTraced;
  }

  /** Tells whether these calls are the first of their process. */
  public synchronized boolean isFresh() {
    return isFresh;
  }

  /** Tells whether the last call had too many nodes, so that later ones could not be judged. */
  public synchronized boolean isCut() {
    return isCut;
  }

  @Override
  public synchronized boolean takes(byte[] bytes, int from, int to) {
    return takesMark(bytes, from, to) || (hasTtf(bytes, from, to) && takesLine(bytes, from, to));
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

  synchronized void beginCase() {
    isFresh &= calls.isEmpty();
    if (trace.nodes() > 0 || trace.bytes() > BYTES_WITHOUT_A_FILE) {
      double mate = trace.mate();
      trace.close();
      trace = new LiveTrace(SOURCE);
      trace.sayMate(mate);
    }
    calls.clear();
    starts.clear();
    isCut = false;
  }

  synchronized void beginCall(Play.Call call) {
    // An unwrapped root may not show that a new search begins.
    trace.say(calls.isEmpty() ? "ttf clear" : "bestmove");
    calls.add(call);
    starts.add(trace.nodes());
    nodesWhenAsked = trace.nodes();
    marksOwed++;
  }

  /** Tells whether more nodes have come since this was last asked. */
  synchronized boolean isPrinting() {
    int before = nodesWhenAsked;
    nodesWhenAsked = trace.nodes();
    return nodesWhenAsked > before && !isCut;
  }

  /** Waits until all that the last search printed to stderr has come. */
  synchronized void awaitMark() {
    try {
      for (long left = MILLIS_FOR_A_MARK;
          marks && marksOwed > 0;
          left = isPrinting() ? MILLIS_FOR_A_MARK : left - 50) {
        marks = left > 0;
        wait(50);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean takesMark(byte[] bytes, int from, int to) {
    int end = to > from && bytes[to - 1] == '\r' ? to - 1 : to;
    if (end - from < MARK.length
        || !Arrays.equals(bytes, end - MARK.length, end, MARK, 0, MARK.length)) {
      return false;
    }
    marksOwed--;
    notifyAll();
    return true;
  }

  private boolean takesLine(byte[] bytes, int from, int to) {
    isCut |= nodesOfLastCall() >= MOST_NODES;
    boolean isTaken = isCut || trace.line(bytes, from, to);
    hasTraced |= isTaken && (trace.nodes() > 0 || trace.isSpoiled());
    return isTaken;
  }

  /** No answer has that, since its texts have no spaces. */
  private static boolean hasTtf(byte[] bytes, int from, int to) {
    for (int at = from; at + 3 < to; at++) {
      if (bytes[at] == 't'
          && bytes[at + 1] == 't'
          && bytes[at + 2] == 'f'
          && (bytes[at + 3] == ' ' || bytes[at + 3] == '\t')) {
        return true;
      }
    }
    return false;
  }
}
