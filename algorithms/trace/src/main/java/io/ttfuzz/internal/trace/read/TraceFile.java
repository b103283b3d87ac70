package io.ttfuzz.internal.trace.read;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.LineSplitter;
import io.ttfuzz.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Feeds a file to a reader, as {@link TextFile} opens it, with any line ends. */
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
    LineSplitter splitter = new LineSplitter(PlainLines.before(reader::line));
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      splitter.feed(buffer, count);
      if (splitter.unfinishedLength() >= LONGEST_LINE) {
        throw new BadTraceException(name, "a line is longer than the limit of 1 MB");
      }
    }
    splitter.giveUnfinished(PlainLines.before(reader::unfinishedLine));
    reader.end();
  }
}
