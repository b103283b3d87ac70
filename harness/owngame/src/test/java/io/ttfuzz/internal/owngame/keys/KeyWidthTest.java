package io.ttfuzz.internal.owngame.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryLongToIntConversion") // Cutting a key short is what is tested.
class KeyWidthTest {
  private static double width(LongFunction<String> text) {
    return KeyWidth.of(new Random(1).longs(300).mapToObj(text).toList());
  }

  @Test
  void signExtensionAddsNoBits() {
    assertThat(width(key -> Long.toUnsignedString((short) key))).isEqualTo(16);
    assertThat(width(key -> Long.toUnsignedString((int) key))).isEqualTo(32);
    assertThat(width(key -> Integer.toUnsignedString((short) key))).isEqualTo(16);
    assertThat(width(key -> Long.toHexString((short) key))).isEqualTo(16);
    assertThat(width(key -> Short.toString((short) key))).isEqualTo(16);
  }

  @Test
  void aWholeKeyKeepsItsBits() {
    assertThat(width(Long::toUnsignedString)).isEqualTo(64);
    assertThat(width(Long::toString)).isEqualTo(64);
    assertThat(width(key -> "0x" + Long.toHexString(key))).isEqualTo(64);
    assertThat(width(key -> "(" + (key & 7) + ", 2)")).isInfinite();
  }
}
