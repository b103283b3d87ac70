package io.ttfuzz.internal.trace.read;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A trace that can be read again. */
@FunctionalInterface
public interface TraceRecording {
  void playTo(TraceListener listener);

  static TraceRecording of(String text) {
    return listener -> {
      TraceReader reader = TraceReader.again("the trace", listener);
      text.lines()
          .map(line -> line.getBytes(UTF_8))
          .forEach(line -> reader.line(line, 0, line.length));
      reader.end();
    };
  }
}
