package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.trace.read.Fields;
import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.read.TraceRecording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Keeps the lines of a running trace for its evidence, in a temporary file once they are many. */
final class TraceSpool implements TraceRecording, AutoCloseable {
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private @Nullable FileChannel file;

  void keep(byte[] line, int from, int to) throws IOException {
    if (buffer.remaining() <= to - from) {
      flush();
    }
    // Only blanks or a prefix can make a line longer than the buffer.
    int mark = to - from < buffer.remaining() ? from : Fields.markIn(line, from, to);
    buffer.put(line, mark, Math.min(to - mark, buffer.remaining() - 1)).put((byte) '\n');
  }

  @Override
  public void playTo(TraceListener listener) {
    try {
      TraceFile.read(
          file == null
              ? new ByteArrayInputStream(buffer.array(), 0, buffer.position())
              : Channels.newInputStream(flush().position(0)),
          EngineTrace.SOURCE,
          TraceReader.again(EngineTrace.SOURCE, listener));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot read the trace again: " + BadInputException.reason(e), e);
    }
  }

  /** Empties it. It can be used again. */
  @Override
  public void close() {
    buffer.clear();

    try (FileChannel unused = file) {
      file = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
