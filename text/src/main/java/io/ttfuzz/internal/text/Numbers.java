package io.ttfuzz.internal.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the numbers that users' programs print. */
public final class Numbers {
  private static final Pattern FINITE =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");

  private Numbers() {}

  /** Reads a number as any of the kits' languages prints it. NaN is none. */
  public static OptionalDouble parse(String word) {
    if (INFINITE.matcher(word).matches()) {
      return OptionalDouble.of(
          word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return FINITE.matcher(word).matches()
        ? OptionalDouble.of(Double.parseDouble(word))
        : OptionalDouble.empty();
  }
}
