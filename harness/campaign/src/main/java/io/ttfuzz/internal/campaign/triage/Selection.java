package io.ttfuzz.internal.campaign.triage;

import java.util.HashMap;
import java.util.Map;

/**
 * Picks the failures to look at. It shrinks the first few of each search, signature and variety, a
 * few more that are a single call, and then one each time the run grows fourfold. Whatever it picks
 * from a run it also picks from any part of that run. So blocks can filter on their own, and shards
 * together hold all findings of the whole.
 */
public final class Selection {
  private static final int FIRST_BUILT_IN = 8;
  private static final int FIRST_OF_USERS = 3;
  private static final int FIRST_ALONE = 2;
  private static final int FIRST_MISBEHAVING = 1;

  /** Before this index a run is too young for its growth to earn picks. */
  private static final int YOUNG_BITS = 14;

  /** Times the cube root of the cases: 40 samples in a thousand cases, and 400 in a million. */
  private static final int SAMPLES = 4;

  /** A bug that is missed then leaves the run green. */
  private static final int SAMPLES_IF_ACCEPTING = 16;

  public enum Pick {
    NONE,
    /** Worth a look, in case a frequent bug hides another. */
    SAMPLE,
    SHRINK
  }

  private static final class Seen {
    private int picks;
    private int age;
    private int stretch = -1;
  }

  private final int samples;

  private final Map<FuzzFailure.Group, Seen> groups = new HashMap<>();

  public Selection(boolean accepts) {
    samples = accepts ? SAMPLES_IF_ACCEPTING : SAMPLES;
  }

  /** Decides on a failure. They must come in the order of their cases. */
  public Pick pick(FuzzFailure failed) {

    Seen seen = groups.computeIfAbsent(failed.group(), any -> new Seen());
    int first =
        failed.signature().kind().isMisbehaviour()
            ? FIRST_MISBEHAVING
            : failed.alone()
                ? FIRST_ALONE
                : failed.subject().builtIn() ? FIRST_BUILT_IN : FIRST_OF_USERS;
    int age = (Long.SIZE + 1 - Long.numberOfLeadingZeros(failed.index() >>> YOUNG_BITS)) / 2;
    int stretch = (int) (samples * StrictMath.cbrt((double) failed.index()));
    boolean shrinks = seen.picks < first || age > seen.age;
    boolean isSample = stretch > seen.stretch && !failed.isExpected();
    seen.picks += shrinks ? 1 : 0;
    seen.age = age;
    seen.stretch = stretch;
    return shrinks ? Pick.SHRINK : isSample ? Pick.SAMPLE : Pick.NONE;
  }
}
