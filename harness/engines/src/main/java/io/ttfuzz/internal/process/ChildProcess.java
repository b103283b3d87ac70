package io.ttfuzz.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.game.MissingAnswer.Reason;
import io.ttfuzz.internal.text.LineSplitter;
import io.ttfuzz.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/**
 * A process that answers in lines. Each pipe has a thread, so that the caller never blocks on one,
 * and each has a bound, so that no flood fills the heap.
 */
public final class ChildProcess {
  private static final int POLL_MILLIS = 20;
  private static final long GATHERING_NANOS = 200_000;
  private static final int QUEUED_BATCHES = 4;
  private static final int SMALL_PIECE = 1024;
  private static final int LONGEST_LINE = 4 * 1024 * 1024;
  private static final int QUOTED_BYTES = 1024;
  private static final long STDERR_FLOOD = 16L * 1024 * 1024;
  private static final Duration LAST_WORDS = Duration.ofMillis(300);
  private static final AtomicBoolean FLOOD_REPORTED = new AtomicBoolean();

  private static final byte[] END_OF_INPUT = {};

  private final Process process;
  private final Tap tap;
  private final BlockingQueue<byte[]> outbox = new LinkedBlockingQueue<>();
  private final BlockingQueue<List<String>> inbox = new ArrayBlockingQueue<>(QUEUED_BATCHES);
  private final Deque<String> lines = new ArrayDeque<>();
  private final Tail tail = new Tail();
  private final Thread writer;
  private final Thread reader;
  private final Thread errorReader;
  private volatile boolean lineTooLong;
  private volatile boolean backlog;
  private volatile String unfinishedLine = "";

  ChildProcess(List<String> command, Path folder, Tap tap) throws IOException {
    this.tap = tap;
    process = Reaper.start(command, folder, !tap.equals(Tap.NONE));
    writer = daemon("stdin", this::write);
    reader = daemon("stdout", this::read);
    errorReader = daemon("stderr", this::readErrors);
  }

  static boolean awaitExit(Process process, Duration patience) {
    try {
      return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  public void send(byte[] bytes) {
    outbox.add(bytes);
  }

  /** Says whether many answers are due, so that it pays to let them gather before each read. */
  public void expectMany(boolean many) {
    if (backlog != many) {
      backlog = many;
    }
  }

  public void closeInput() {
    outbox.add(END_OF_INPUT);
  }

  public String readLine(Countdown countdown) throws NoAnswerException {
    long pollsSinceDeath = 0;
    while (lines.isEmpty()) {
      countdown.check();
      // A grandchild can hold the pipe open after the process itself has gone.
      boolean ended = !reader.isAlive() || pollsSinceDeath * POLL_MILLIS > LAST_WORDS.toMillis();
      if (!receive(ended ? 0 : POLL_MILLIS) && ended) {
        throw ending();
      }
      pollsSinceDeath += process.isAlive() ? 0 : 1;
    }
    return lines.remove();
  }

  /** Keeps a line that is no answer, to show if the process fails. */
  public void log(String line) {
    tail.appendLine(line);
  }

  /** Returns the end of what it has printed besides answers. */
  public String lastWords() {
    return tail.text();
  }

  /** Asks the process to end, and gives it a moment to say where it was. */
  public void terminate() {
    process.toHandle().destroy();
    awaitExit(process, LAST_WORDS);
  }

  /** Sends the last bytes, and kills what has not ended a moment later. */
  public void quit(byte[] farewell) {
    send(farewell);
    awaitExit(process, LAST_WORDS);
    kill();
  }

  /** Kills the process, and returns its last words, to follow a sentence. They start a new line. */
  public String killAndQuote() {
    String output = kill();
    return output.isEmpty() ? " It printed nothing else." : "\nIt printed:\n" + output;
  }

  /** Kills the process, and returns the end of what it printed besides answers. */
  public String kill() {
    Reaper.kill(process);
    writer.interrupt();
    reader.interrupt();
    try {
      errorReader.join(LAST_WORDS.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!unfinishedLine.isEmpty()) {
      log("[a line on stdout without its end: " + Text.quote(unfinishedLine) + "]");
    }
    return tail.text();
  }

  private boolean receive(int millis) {
    try {
      List<String> batch = inbox.poll(millis, TimeUnit.MILLISECONDS);
      if (batch != null) {
        lines.addAll(batch);
      }
      return batch != null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a search", e);
    }
  }

  private NoAnswerException ending() {
    if (lineTooLong) {
      return new NoAnswerException(
          Reason.SENT_BAD_LINE, "", "sent a line longer than the limit of 4 MB");
    } else if (!awaitExit(process, LAST_WORDS)) {
      return new NoAnswerException(Reason.CLOSED_OUTPUT, "", "closed its stdout");
    }
    String status = Integer.toString(process.exitValue());
    return new NoAnswerException(Reason.EXITED, status, "exited with status " + status);
  }

  private void write() throws IOException, InterruptedException {
    try (OutputStream out = process.getOutputStream()) {
      for (byte[] bytes = outbox.take(); bytes.length > 0; bytes = outbox.take()) {
        out.write(bytes);
        if (outbox.isEmpty()) {
          out.flush();
        }
      }
    }
  }

  private void read() throws IOException, InterruptedException {
    List<String> batch = new ArrayList<>();
    LineSplitter splitter =
        new LineSplitter(
            (bytes, from, to) -> {
              if (!tap.takes(bytes, from, to)) {
                batch.add(tap.whole(new String(bytes, from, to - from, UTF_8)).strip());
              }
            });
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = process.getInputStream()) {
      for (int length;
          !lineTooLong
              && (length = in.read(buffer, 0, tap.wantsToBeClose() ? SMALL_PIECE : buffer.length))
                  >= 0; ) {
        splitter.feed(buffer, length);
        if (!batch.isEmpty()) {
          inbox.put(List.copyOf(batch));
          batch.clear();
        }
        unfinishedLine = splitter.startOfUnfinished(QUOTED_BYTES);
        lineTooLong = splitter.unfinishedLength() > LONGEST_LINE;
        // Waking this thread for every write would cost a quick engine more than its search does.
        if (backlog && length < buffer.length / 4) {
          LockSupport.parkNanos(GATHERING_NANOS);
        }
      }
    }
    // Wakes the caller, who would otherwise wait out a poll to see the end.
    inbox.put(List.of());
  }

  private void readErrors() throws IOException {
    byte[] buffer = new byte[1 << 16];
    LineSplitter splitter =
        new LineSplitter(
            (bytes, from, to) -> {
              if (!tap.takesError(bytes, from, to)) {
                tail.append(bytes, from, to);
                tail.appendLine("");
              }
            });
    try (InputStream in = process.getErrorStream()) {
      for (int length; (length = in.read(buffer)) >= 0; ) {
        splitter.feed(buffer, length);
        if (splitter.unfinishedLength() > LONGEST_LINE) {
          splitter.giveUnfinished(tail::append);
        }
        if (tail.total() > STDERR_FLOOD && !FLOOD_REPORTED.getAndSet(true)) {
          LoggerFactory.getLogger(ChildProcess.class)
              .warn(
                  "warning: the search floods stderr, which slows it; only the last 4 KB are kept");
        }
      }
    } finally {
      splitter.giveUnfinished(tail::append);
    }
  }

  @FunctionalInterface
  private interface Pump {
    void run() throws IOException, InterruptedException;
  }

  private static Thread daemon(String pipe, Pump pump) {
    Runnable task =
        () -> {
          try {
            pump.run();
          } catch (IOException | InterruptedException pipeClosed) {
            // The process has gone, which the caller learns from the answer that it does not get.
          }
        };
    Thread thread = new Thread(task, "ttfuzz-child-" + pipe);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
