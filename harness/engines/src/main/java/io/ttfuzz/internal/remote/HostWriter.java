package io.ttfuzz.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.TableUse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.LongStream;

/** The {@link Host}'s observer, which passes everything on to ttfuzz. */
final class HostWriter implements Observer {
  /** More than a recording keeps. Sending the rest would only make the call slow. */
  private static final int MOST_RECORDED_EVENTS = 400_000;

  private static final int BUFFERED_CHARS = 1 << 16;

  private final OutputStream out;
  private final StringBuilder buffer = new StringBuilder();

  /** Where the last whole line ends. A search's stack can overflow in the middle of one. */
  private int wholeLines;

  private int recordedEventsLeft;
  private boolean recordsInside;

  HostWriter(OutputStream out) {
    this.out = out;
  }

  void startCase(boolean recorded) {
    recordsInside = recorded;
    recordedEventsLeft = recorded ? MOST_RECORDED_EVENTS : 0;
  }

  void send(HostEvent event, long... numbers) {
    startLine(event);
    for (long number : numbers) {
      buffer.append(' ').append(number);
    }
    endLine();
  }

  /** Each text starts with a mark, so that an empty one is a word too. */
  void sendTexts(HostEvent event, String... texts) {
    startLine(event);
    for (String text : texts) {
      buffer.append(" '").append(Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }
    endLine();
  }

  void flush() {
    try {
      out.write(buffer.substring(0, wholeLines).getBytes(UTF_8));
      wholeLines = 0;
    } catch (IOException ttfuzzHasGone) {
      Runtime.getRuntime().halt(1);
    }
  }

  @Override
  public void called(int step, Step.Call call) {
    // All earlier answers must be out before a call that may never return.
    flush();
    send(HostEvent.CALLED, step);
  }

  @Override
  public void stored(int node, long entry) {
    send(HostEvent.STORED, node, entry);
  }

  @Override
  public void hit(int node) {
    send(HostEvent.HIT, node);
  }

  @Override
  public void line(int[] moves, int length) {
    send(HostEvent.LINE, Arrays.stream(moves, 0, length).asLongStream().toArray());
  }

  @Override
  public void returned(int value, int move, int visits) {
    send(HostEvent.RETURNED, value, move, visits);
  }

  @Override
  public void misbehaved(MissingAnswer missing) {
    sendTexts(
        HostEvent.MISBEHAVED, missing.reason().name(), missing.particular(), missing.detail());
  }

  @Override
  public void usedTable(TableUse use) {
    long[] hits = use.hitsByFlag;
    send(HostEvent.USED_TABLE, use.probes, use.deeperHits, use.cutoffs, hits[0], hits[1], hits[2]);
  }

  @Override
  public boolean recordsInside() {
    return recordsInside;
  }

  @Override
  public void noted(Detail detail, long... numbers) {
    if (recordedEventsLeft > 0) {
      recordedEventsLeft--;
      send(
          HostEvent.NOTED,
          LongStream.concat(LongStream.of(detail.ordinal()), LongStream.of(numbers)).toArray());
    }
  }

  private void startLine(HostEvent event) {
    buffer.setLength(wholeLines);
    buffer.append(event.ordinal());
  }

  private void endLine() {
    wholeLines = buffer.append('\n').length();
    if (wholeLines > BUFFERED_CHARS) {
      flush();
    }
  }
}
