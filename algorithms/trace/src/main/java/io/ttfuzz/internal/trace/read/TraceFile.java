package io.ttfuzz.internal.trace.read;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Feeds a file to a reader, in whatever encoding and with whatever line ends it was saved. */
public final class TraceFile {
  private static final int LONGEST_LINE = 1 << 20;

  private TraceFile() {}

  /** Reads a whole file, which messages call by a name. */
  public static void read(Path file, String name, TraceReader reader) {
    try (InputStream in = TextFile.openAsUtf8(file)) {
      read(in, name, reader);
    } catch (IOException e) {
      throw BadInputException.of(name + ": cannot read it", e);
    }
  }

  public static void read(InputStream in, String name, TraceReader reader) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int kept = 0;
    boolean afterReturn = false;
    for (int count; (count = in.read(buffer, kept, buffer.length - kept)) >= 0; ) {
      int start = 0;
      for (int at = kept; at < kept + count; at++) {
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          if (!(afterReturn && at == start && buffer[at] == '\n')) {
            reader.line(buffer, start, at);
          }
          afterReturn = buffer[at] == '\r';
          start = at + 1;
        }
      }
      kept += count - start;
      System.arraycopy(buffer, start, buffer, 0, kept);
      if (kept >= LONGEST_LINE) {
        throw new BadTraceException(name + ": a line is longer than the limit of 1 MB");
      }
      buffer = kept == buffer.length ? Arrays.copyOf(buffer, 2 * kept) : buffer;
    }
    reader.unfinishedLine(buffer, 0, kept);
    reader.end();
  }
}
