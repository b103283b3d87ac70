package io.ttfuzz.internal.trace.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByteSearchTest {
  @Property(seed = "1")
  void itFindsWhatAPlainLoopFinds(@ForAll Random random) {
    byte[] bytes = new byte[random.nextInt(40)];
    int wanted = random.nextInt(256);
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = (byte) (wanted ^ (random.nextInt(8) == 0 ? 0 : 1 << random.nextInt(8)));
    }
    int from = random.nextInt(bytes.length + 1);
    int to = from + random.nextInt(bytes.length - from + 1);
    assertThat(ByteSearch.next(bytes, from, to, wanted))
        .isEqualTo(
            IntStream.range(from, to)
                .filter(at -> bytes[at] == (byte) wanted)
                .findFirst()
                .orElse(to));
  }
}
