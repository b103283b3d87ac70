package io.ttfuzz.internal.trace.judgement;

import java.util.Arrays;
import java.util.stream.Stream;

/** Counts how often a check has needed each leniency. */
public final class Leniencies {
  private static final Leniency[] ALL = Leniency.values();
  private final long[] counts = new long[ALL.length];

  public void add(Leniency leniency) {
    counts[leniency.ordinal()]++;
  }

  /** Takes a set of {@link Leniency#bit()}s. */
  public void addAll(int bits) {
    for (int left = bits; left != 0; left &= left - 1) {
      counts[Integer.numberOfTrailingZeros(left)]++;
    }
  }

  /** Hands them over, and starts again. */
  public void moveTo(Judgement judgement) {
    Stream.of(ALL).forEach(each -> judgement.allow(each, counts[each.ordinal()]));
    Arrays.fill(counts, 0);
  }
}
