package io.ttfuzz.internal.tracedrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTraceTest {
  @ParameterizedTest
  @CsvSource({
    "<32mttf enter 0 1 0 1 - a<0m, true, false",
    "ttbestmove e2e4, true, true",
    "bestmove e2e4, false, false"
  })
  void aRunningEnginesLinesAreToldApart(String line, boolean isTaken, boolean isRefused) {
    byte[] bytes = line.replace("<", "\u001b[").getBytes(UTF_8);
    try (EngineTrace trace = new EngineTrace()) {
      assertThat(trace.takes(bytes, 0, bytes.length)).isEqualTo(isTaken);
      assertThat(trace.isRefused()).isEqualTo(isRefused);
    }
  }
}
