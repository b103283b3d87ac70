package io.ttfuzz.internal.traces;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.name.Judgement;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.name.Recording;
import io.ttfuzz.internal.trace.read.BadTraceException;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.rule.Checker;
import io.ttfuzz.internal.trace.rule.Notation;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.traces.chess.ChessNotation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A trace that is checked as it is printed, and kept in a temporary file for its evidence. One
 * thread may feed it while another asks.
 */
public final class LiveTrace implements AutoCloseable {
  public static final Notation NOTATION = new ChessNotation();

  /** The rest of the heap is for what grows without being counted. */
  static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 5 * 4;

  private static final TraceReader.Listener NOBODY = new TraceReader.Listener() {};

  private final Checker checker;
  private final TraceReader reader;
  private final String source;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private TraceReader.Listener observer = NOBODY;
  private @Nullable FileChannel file;
  private @Nullable RuntimeException problem;
  private double mate = Double.NaN;
  private long bytes;
  private boolean isClosed;

  /** Starts on an empty table. Messages call the trace by a name. */
  public LiveTrace(String source) {
    this.source = source;
    checker = new Checker(NOTATION, MOST_BYTES / 2);
    reader =
        new TraceReader(
            source,
            new TraceReader.Listener() {
              @Override
              public void entered(Node node) {
                checker.entered(node);
              }

              @Override
              public void left(Node node) {
                checker.left(node);
                observer.left(node);
              }

              @Override
              public void cleared() {
                checker.cleared();
              }

              @Override
              public void mateIs(double score) {
                mate = score;
                checker.mateIs(score);
              }
            });
  }

  /**
   * Takes any line that the program prints, and tells whether it is one of the trace's. What is
   * wrong with it is said by {@link #take}.
   */
  public synchronized boolean line(byte[] line, int from, int to) {
    try {
      if (problem != null || isClosed) {
        return new String(line, from, to - from, UTF_8).contains("ttf ");
      }
      boolean isOfTrace = reader.line(line, from, to);
      if (isOfTrace || bytes > 0) {
        keep(line, from, to);
      }
      return isOfTrace;
    } catch (BadTraceException e) {
      problem = e;
    } catch (IOException e) {
      problem =
          new UncheckedIOException(
              "cannot keep the trace in a temporary file: " + BadInputException.reason(e), e);
    }
    return !new String(line, from, to - from, UTF_8).startsWith("bestmove");
  }

  /** Adds a line of ttfuzz's own. */
  public void say(String line) {
    byte[] text = line.getBytes(UTF_8);
    line(text, 0, text.length);
  }

  /** Tells it the score of a mate at the root, unless that is NaN. */
  public void sayMate(double score) {
    if (!Double.isNaN(score)) {
      say("ttf mate " + Text.number(score));
    }
  }

  /** Returns the score that it was last told, or NaN. */
  public synchronized double mate() {
    return mate;
  }

  /** Has the nodes that are left from now on shown to someone else too. */
  public synchronized void showTo(TraceReader.@Nullable Listener other) {
    observer = other == null ? NOBODY : other;
  }

  public synchronized int nodes() {
    return reader.nodesEntered();
  }

  public synchronized int calls() {
    return reader.calls();
  }

  public synchronized long bytes() {
    return bytes;
  }

  public synchronized boolean sawNow() {
    return reader.sawNow();
  }

  /** Tells whether the trace has gone wrong, so that its nodes are no longer counted. */
  public synchronized boolean isSpoiled() {
    return problem != null;
  }

  /**
   * Returns what it has shown since it was last asked.
   *
   * @throws BadTraceException if it is malformed, or wrapped wrongly
   */
  public Observations take() {
    return take(false);
  }

  /** Does that for a search of which another trace may have shown that it deepens its leaves. */
  public synchronized Observations take(boolean deepensLeaves) {
    if (problem != null) {
      throw problem;
    }
    reader.end();
    return checker.take(deepensLeaves);
  }

  public Recording recording() {
    return this::playTo;
  }

  /** Judges what it has shown. */
  public Judgement judge(Observations seen, boolean hasSaidNow, Naming.Beyond beyond) {
    return Naming.of(seen, hasSaidNow, NOTATION, recording(), beyond);
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void playTo(TraceReader.Listener listener) {
    try {
      FileChannel whole = flush();
      TraceFile.read(
          Channels.newInputStream(whole.position(0)), source, new TraceReader(source, listener));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot read the trace again: " + BadInputException.reason(e), e);
    }
  }

  private void keep(byte[] line, int from, int to) throws IOException {
    if (buffer.remaining() <= to - from) {
      flush();
    }
    // Only a line that is no part of the trace can be longer than the buffer.
    buffer.put(line, from, Math.min(to - from, buffer.remaining() - 1)).put((byte) '\n');
    bytes += to - from + 1;
  }

  private FileChannel flush() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("ttfuzz-", ".trace"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    for (buffer.flip(); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
    buffer.clear();
    return file;
  }
}
