package io.ttfuzz.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSplitterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 1000})
  void theLinesDoNotDependOnHowTheBytesArrive(int piece) {
    String text = "one\r\n\r\ntwo\rthree\n\n" + "x".repeat(600) + "\nrest";
    byte[] bytes = text.getBytes(UTF_8);
    List<String> lines = new ArrayList<>();
    LineSplitter.Receiver keep =
        (line, from, to) -> lines.add(new String(line, from, to - from, UTF_8));
    LineSplitter splitter = new LineSplitter(keep);
    for (int from = 0; from < bytes.length; from += piece) {
      splitter.feed(
          Arrays.copyOfRange(bytes, from, from + piece), Math.min(piece, bytes.length - from));
    }
    assertThat(splitter.startOfUnfinished(2)).isEqualTo("re");
    splitter.giveUnfinished(keep);
    assertThat(lines).isEqualTo(text.lines().toList());
    assertThat(splitter.unfinishedLength()).isZero();
  }
}
