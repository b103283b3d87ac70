package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.trace.keys.KeyBits;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Estimates how many bits of a hash there are in some keys. */
final class KeyWidth {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,100}");
  private static final Pattern HEXADECIMAL = Pattern.compile("(0x)?[0-9a-fA-F]{1,100}");
  private static final Pattern DIGITS = Pattern.compile("[0-9a-fA-F]{4,}");
  private static final double BITS_OF_DECIMAL = 3.32;

  private KeyWidth() {}

  /**
   * Keys that mostly have no long number in them, such as tuples of squares, are no hash and have
   * no end of bits.
   */
  static double of(List<String> keys) {
    if (keys.stream().allMatch(key -> WHOLE.matcher(key).matches())) {
      return KeyBits.of(keys.stream().map(BigInteger::new).toList());
    }
    double[] bits =
        keys.stream().mapToDouble(key -> key.startsWith("#") ? 0 : ofText(key)).sorted().toArray();
    if (bits[bits.length / 2] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return keys.stream().allMatch(key -> HEXADECIMAL.matcher(key).matches())
        ? KeyBits.of(keys.stream().map(key -> new BigInteger(key.replace("0x", ""), 16)).toList())
        : bits[bits.length - 1];
  }

  private static double ofText(String key) {
    return DIGITS
        .matcher(key)
        .results()
        .map(MatchResult::group)
        .filter(run -> run.chars().anyMatch(Character::isDigit))
        .mapToDouble(
            run -> run.length() * (run.chars().allMatch(Character::isDigit) ? BITS_OF_DECIMAL : 4))
        .sum();
  }
}
