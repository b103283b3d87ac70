package io.ttfuzz.internal.shrink;

import java.util.function.BooleanSupplier;

/**
 * How much a shrink may try. Larger cases count for more, so that a shrink of one still ends soon.
 *
 * @param work the nodes and steps of all candidates together
 * @param walkWork the part of it that walks may take. The passes end by themselves, but a walk does
 *     not
 * @param hurried tells whether a walk that has stalled should give up early
 * @param expired tells whether the caller's own budget is over
 */
public record Effort(long work, long walkWork, BooleanSupplier hurried, BooleanSupplier expired) {
  /** Enough for generated cases to reach their minimum, and some seconds on the largest ones. */
  public static final long FULL = 20_000_000;

  public Effort(long work, BooleanSupplier expired) {
    this(work, work, () -> false, expired);
  }

  public static Effort of(long work) {
    return new Effort(work, () -> false);
  }
}
