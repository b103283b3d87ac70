package io.ttfuzz.internal.campaign;

import io.ttfuzz.internal.finding.Signature;
import java.util.List;

/**
 * Picks the failures to shrink: the first few of each search and signature, a few more that are a
 * single call, and then one each time the run grows fourfold. Whatever it picks from a run it also
 * picks from any part of that run. So blocks can filter on their own, and shards together hold all
 * findings of the whole.
 */
final class Selection {
  private static final int FIRST_BUILT_IN = 8;
  private static final int FIRST_REMOTE = 3;
  private static final int FIRST_ALONE = 2;
  private static final int FIRST_MISBEHAVING = 1;

  /** Before this index a run is too young for its growth to earn picks. */
  private static final int YOUNG_BITS = 14;

  private final List<Subject> subjects;
  private final int[] seen;
  private final int[] lastAge;

  Selection(List<Subject> subjects) {
    this.subjects = subjects;
    seen = new int[2 * subjects.size() * Signature.COUNT];
    lastAge = new int[seen.length];
  }

  /** Decides on a failure. They must come in the order of their cases. */
  boolean picks(long index, int subject, Signature signature, boolean alone) {
    int group = 2 * (subject * Signature.COUNT + signature.index()) + (alone ? 1 : 0);
    int first =
        signature.kind().isMisbehaviour()
            ? FIRST_MISBEHAVING
            : alone ? FIRST_ALONE : subjects.get(subject).remote() ? FIRST_REMOTE : FIRST_BUILT_IN;
    int age = (Long.SIZE + 1 - Long.numberOfLeadingZeros(index >>> YOUNG_BITS)) / 2;
    boolean picked = seen[group] < first || age > lastAge[group];
    seen[group] += picked ? 1 : 0;
    lastAge[group] = age;
    return picked;
  }
}
