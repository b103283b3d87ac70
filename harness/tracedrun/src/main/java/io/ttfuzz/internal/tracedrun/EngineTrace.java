package io.ttfuzz.internal.tracedrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.check.Checker;
import io.ttfuzz.internal.trace.check.Reruns;
import io.ttfuzz.internal.trace.judgement.Doubt;
import io.ttfuzz.internal.trace.judgement.Excerpt;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.trace.judgement.Sentence;
import io.ttfuzz.internal.trace.read.BadTraceException;
import io.ttfuzz.internal.trace.read.EngineOutput;
import io.ttfuzz.internal.trace.read.Fields;
import io.ttfuzz.internal.trace.read.PlainLines;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.read.TraceRecording;
import io.ttfuzz.internal.trace.table.Notation;
import io.ttfuzz.internal.tracedrun.chess.ChessNotation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one process prints, checked as it comes. One thread may feed it while another asks. */
public final class EngineTrace implements AutoCloseable {
  public static final Notation NOTATION = new ChessNotation();
  static final String SOURCE = "the trace";

  /** What ttfuzz takes before it has read a line. */
  private static final long OWN_BYTES = 8 << 20;

  /** The rest of the heap is for what grows without being counted. */
  private static final long MOST_BYTES = (Runtime.getRuntime().maxMemory() - OWN_BYTES) / 5 * 4;

  private final TraceSpool spool = new TraceSpool();
  private TraceRecording recording = spool;
  private Checker checker = new Checker(NOTATION, MOST_BYTES / 2, false);
  private TraceReader reader = new TraceReader(SOURCE, checker);

  /** The number of the first node of each search of this case. */
  private final List<Integer> starts = new ArrayList<>();

  private int searches;
  private long lastNodeOfCall = Long.MAX_VALUE;
  private int nodesWhenAsked;
  private boolean hasTraced;
  private boolean isCut;

  /** Whether the last case has been judged, and had neither a finding nor a doubt. */
  private boolean wasClean;

  private boolean isJudging;
  private boolean isClosed;
  private @Nullable Sentence refusal;
  private @Nullable IOException lossOfEvidence;

  /** Takes any line that the program prints, and tells whether it is one of the trace's. */
  public synchronized boolean takes(byte[] line, int from, int to) {
    if (PlainLines.isPlain(line, from, to)) {
      return takesPlain(line, from, to);
    }
    byte[] plain = PlainLines.of(line, from, to);
    return takesPlain(plain, 0, plain.length);
  }

  private boolean takesPlain(byte[] line, int from, int to) {
    if (Fields.markIn(line, from, to) < 0 && !EngineOutput.cutsTheMark(line, from, to)) {
      return false;
    } else if (reader.nodesEntered() >= lastNodeOfCall) {
      cutShort();
    }
    boolean isOfTrace = isCut || isJudging || isClosed || read(line, from, to);
    hasTraced |= reader.nodesEntered() > 0 || refusal != null;
    return isOfTrace;
  }

  /** Adds a line of ttfuzz's own. */
  public synchronized void say(String line) {
    byte[] text = line.getBytes(UTF_8);
    if (!isCut && !isClosed) {
      read(text, 0, text.length);
    }
  }

  /** Takes a whole trace from a file, in place of a process. One that is malformed is refused. */
  synchronized void readFile(Path file) {
    String name = file.toString();
    checker = new Checker(NOTATION, MOST_BYTES, true);
    TraceFile.read(file, name, new TraceReader(name, checker));
    recording = listener -> TraceFile.read(file, name, TraceReader.again(name, listener));
  }

  /**
   * Notes that the search's table has been emptied.
   *
   * @param comparesKeys whether its keys are to be held against those of the cases before
   * @param observer who is shown its lines too
   */
  public synchronized void beginCase(boolean comparesKeys, @Nullable TraceListener observer) {
    starts.clear();
    boolean goesOn = comparesKeys && wasClean && !isCut;
    wasClean = false;
    isCut = false;
    lastNodeOfCall = Long.MAX_VALUE;
    if (!goesOn) {
      double mate = checker.mate();
      spool.close();
      if (reader.hasNumbered() || refusal != null) {
        checker = new Checker(NOTATION, MOST_BYTES / 2, false);
        reader = new TraceReader(SOURCE, checker);
        refusal = null;
      }
      sayMate(mate);
    }
    reader.tell(observer == null ? checker : checker.and(observer));
    say(TraceReader.END_OF_CALL);
    say("ttf clear");
  }

  /** Tells it the score of a mate at the root, unless that is NaN. */
  public void sayMate(double score) {
    if (!Double.isNaN(score)) {
      say("ttf mate " + Text.number(score));
    }
  }

  /** Returns the score that it was last told, or NaN. */
  public synchronized double mate() {
    return checker.mate();
  }

  /** Notes that a search begins. It is judged as far as so many nodes, and then ends its case. */
  public synchronized void beginCall(long mostNodes) {
    // An unwrapped root, or a search that ended by a jump, would not show that.
    say(TraceReader.END_OF_CALL);
    nodesWhenAsked = reader.nodesEntered();
    starts.add(nodesWhenAsked);
    lastNodeOfCall = nodesWhenAsked + mostNodes;
    searches++;
  }

  /** Ends the case where it is, as when the process is killed. Later lines are passed over. */
  public synchronized void cutShort() {
    isCut = true;
    reader.cutShort();
  }

  /** Tells whether the case has ended early, so that no later call of it could be judged. */
  public synchronized boolean isCut() {
    return isCut;
  }

  synchronized boolean isRefused() {
    return refusal != null;
  }

  public synchronized boolean hasTraced() {
    return hasTraced;
  }

  /** Tells whether more nodes have come since this was last asked. Nothing else is progress. */
  public synchronized boolean hasNewNodes() {
    int before = nodesWhenAsked;
    nodesWhenAsked = reader.nodesEntered();
    return nodesWhenAsked > before;
  }

  public synchronized int nodesOfCall() {
    return starts.isEmpty() ? 0 : reader.nodesEntered() - starts.get(starts.size() - 1);
  }

  /** Returns the number of the first node of each search of this case, and then the next number. */
  public synchronized List<Integer> starts() {
    return Stream.concat(starts.stream(), Stream.of(reader.nodesEntered())).toList();
  }

  /** Returns how many searches the process had made before this case. */
  synchronized int searchesBefore() {
    return searches - starts.size();
  }

  /** Reads some nodes again, by their numbers. */
  synchronized Excerpt excerpt(Set<Integer> nodes) {
    return Excerpt.of(recording, nodes);
  }

  /** Judges what it has shown since it was last asked. The reruns may end its process. */
  Judgement judge(Reruns reruns) {
    synchronized (this) {
      endCase();
      if (lossOfEvidence != null) {
        throw new UncheckedIOException(
            "cannot keep the trace in a temporary file: "
                + BadInputException.reason(lossOfEvidence),
            lossOfEvidence);
      } else if (refusal != null) {
        Judgement refused = new Judgement();
        refused.counts.put(Judgement.NODES, 0L);
        refused.doubt(Doubt.BAD_LINE, 1, refusal, "");
        return refused;
      }
      isJudging = true;
    }
    try {
      Judgement judgement = checker.conclude(recording, reruns);
      wasClean = judgement.isClean();
      return judgement;
    } finally {
      synchronized (this) {
        isJudging = false;
        if (isClosed) {
          spool.close();
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (!isJudging) {
      spool.close();
    }
  }

  private void endCase() {
    try {
      reader.end();
    } catch (BadTraceException e) {
      refuse(e);
    }
  }

  /** The number of a line would be of no use, since the whole trace is not saved. */
  private void refuse(BadTraceException e) {
    if (refusal == null) {
      refusal =
          Sentence.of(
              starts.isEmpty() ? "Here " : "In call " + starts.size() + ", ", e.problem + ".");
    }
    cutShort();
  }

  private boolean read(byte[] line, int from, int to) {
    try {
      boolean isOfTrace = reader.line(line, from, to);
      spool.keep(line, from, to);
      return isOfTrace;
    } catch (BadTraceException e) {
      refuse(e);
    } catch (IOException e) {
      lossOfEvidence = e;
      cutShort();
    }
    return true;
  }
}
