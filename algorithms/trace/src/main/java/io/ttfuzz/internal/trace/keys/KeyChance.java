package io.ttfuzz.internal.trace.keys;

import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The one rule for whether two positions may share a key by chance, in a trace and in an audit.
 *
 * @param bits how many bits of the keys vary
 */
public record KeyChance(double bits) {
  /** Why a collision is no accident. */
  public enum Proof {
    /** The key is too long for one, or is no hash. */
    LONG_KEY,
    /** The positions differ in so little that there are far fewer such differences than keys. */
    NEARLY_ALIKE,
    /** There are far more collisions than a key of its length would have. */
    FREQUENT
  }

  public static final int MOST_EDITS = 3;

  /** With so many, a million pairs collide in one case of a billion. */
  private static final int LONG = 50;

  /** A thousand positions then collide in one game of 500. */
  private static final int RARE = 28;

  /** The keys must outnumber the small differences so many times. */
  private static final double MARGIN = 128;

  private static final int LEAST_ACCIDENTS = 4;
  private static final int FAR_MORE = 10;
  private static final double NEGLIGIBLE = 1e-9;

  public boolean isLong() {
    return bits >= LONG;
  }

  /** Tells whether an accident is rare within one small game. */
  public boolean isRare() {
    return bits >= RARE;
  }

  /** Returns how many pairs chance makes collide among so many positions. */
  public double expectedAmong(double positions) {
    return positions * positions / Math.pow(2, bits + 1);
  }

  /**
   * Tells whether texts that differ so little hardly collide.
   *
   * @param letters how many pairs of a place and a letter vary among the texts
   */
  public boolean areNearlyAlike(int edits, int letters) {
    return edits <= MOST_EDITS && MARGIN * differences(edits, letters) <= Math.pow(2, bits);
  }

  /**
   * Tells whether chance cannot explain so many accidents. One unlucky set of Zobrist numbers makes
   * many pairs collide, so the caller counts only those that are unrelated.
   */
  public static boolean areFrequent(long accidents, double expected) {
    return accidents >= LEAST_ACCIDENTS && (double) accidents >= FAR_MORE * expected;
  }

  /** Tells whether so many events come less than once in a billion, where so many are expected. */
  public static boolean areBeyondChance(long events, double expected) {
    // The tail of a Poisson distribution is below a geometric series from its first term.
    double count = (double) events;
    double logOfFirst =
        count * Math.log(expected / count) + count - expected - Math.log(2 * Math.PI * count) / 2;
    return count > expected
        && logOfFirst - Math.log1p(-expected / (count + 1)) <= Math.log(NEGLIGIBLE);
  }

  /** Returns about how many ways there are to change a text in so many letters. */
  public static double differences(int edits, int letters) {
    return Math.max(
        1,
        IntStream.rangeClosed(1, edits)
            .mapToDouble(factor -> (double) letters / factor)
            .reduce(1, (one, other) -> one * other));
  }

  /** Returns in how many letters two texts differ, or one more than the most that matter. */
  public static int edits(String one, String other) {
    int edits = new LevenshteinDistance(MOST_EDITS).apply(one, other);
    return edits < 0 ? MOST_EDITS + 1 : edits;
  }
}
