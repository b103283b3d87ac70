package io.ttfuzz.internal.trace.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ttfuzz.internal.trace.read.TraceFile;
import io.ttfuzz.internal.trace.read.TraceReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A trace that can be read again. */
@FunctionalInterface
public interface Recording {
  void playTo(TraceReader.Listener listener);

  static Recording of(String text) {
    return listener -> {
      try {
        TraceFile.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)),
            "the trace",
            new TraceReader("the trace", listener));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
