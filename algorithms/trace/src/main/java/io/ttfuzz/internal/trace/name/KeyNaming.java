package io.ttfuzz.internal.trace.name;

import io.ttfuzz.internal.trace.rule.Cause;
import io.ttfuzz.internal.trace.rule.Clash;
import io.ttfuzz.internal.trace.rule.KeyBits;
import io.ttfuzz.internal.trace.rule.KeyFacts;
import io.ttfuzz.internal.trace.rule.Mirrors;
import io.ttfuzz.internal.trace.rule.Notation;
import io.ttfuzz.internal.trace.rule.Observations;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Decides what the clashes of a trace's keys come to. */
record KeyNaming(Observations seen, Notation notation, Excerpt excerpt) {
  /**
   * A short key must collide so many times more than by chance, and so often at least, to be
   * accused.
   */
  private static final int FAR_MORE = 50;

  private static final int LEAST_FOR_A_SHARE = 10;
  private static final double NEGLIGIBLE = 1e-4;

  /** From so many bits, no two positions that differ by two letters collide by chance. */
  private static final int BITS_FOR_NEAR_ONES = 28;

  /** Returns the nodes that it needs to see. */
  static Stream<Integer> nodes(KeyFacts keys) {
    return Stream.concat(keys.oneKey().stream(), keys.twoKeys().stream())
        .flatMap(clash -> Stream.of(clash.first(), clash.second()));
  }

  Optional<Doubt> doubt() {
    KeyFacts keys = seen.keys();
    if (!keys.oneKey().isEmpty()
        && keys.oneKey().stream()
            .allMatch(
                clash ->
                    Mirrors.are(
                        notation.squares(first(clash).position()),
                        notation.squares(second(clash).position())))) {
      return Optional.of(Doubt.MIRRORS);
    }
    boolean goesByPly =
        keys.twoKeys().size() >= LEAST_FOR_A_SHARE
            && keys.twoKeys().stream().allMatch(clash -> first(clash).ply() != second(clash).ply());
    boolean isUsual =
        keys.strayKeys() >= LEAST_FOR_A_SHARE && 2 * keys.strayKeys() > keys.repeats();
    return Optional.of(Doubt.MORE_IN_KEY)
        .filter(
            any ->
                keys.twoKeys().stream().anyMatch(clash -> !clash.isUnderstood())
                    && (goesByPly || isUsual || seen.totals().leavesThatDiffer > 0));
  }

  List<Exhibit> exhibits() {
    KeyFacts keys = seen.keys();
    return Stream.concat(
            keys.oneKey().stream()
                .filter(this::isNoChance)
                .min(Comparator.comparingInt(this::edits))
                .map(clash -> exhibit(Cause.ONE_KEY_TWO_POSITIONS, clash, keys.collisions()))
                .stream(),
            keys.twoKeys().stream()
                .min(
                    Comparator.comparingInt(
                        clash -> first(clash).path().size() + second(clash).path().size()))
                .map(clash -> exhibit(Cause.TWO_KEYS_ONE_POSITION, clash, keys.strayKeys()))
                .stream())
        .toList();
  }

  private boolean isNoChance(Clash clash) {
    KeyFacts keys = seen.keys();
    double expected = (double) keys.keys() * (double) keys.keys() / Math.pow(2, keys.bits() + 1);
    // Keys that fill their range with hardly a collision are no hash.
    boolean isNoHash =
        expected >= LEAST_FOR_A_SHARE
            && (double) keys.keys() > Math.pow(2, keys.bits() - 3)
            && LEAST_FOR_A_SHARE * keys.collisions() < Math.min(expected, (double) keys.keys());
    return (keys.bits() >= KeyBits.LONG && expected < NEGLIGIBLE)
        || isNoHash
        || (keys.collisions() >= LEAST_FOR_A_SHARE
            && (double) keys.collisions() > FAR_MORE * Math.max(expected, 1))
        || (keys.bits() >= BITS_FOR_NEAR_ONES && edits(clash) <= 2);
  }

  private int edits(Clash clash) {
    int edits =
        new LevenshteinDistance(LEAST_FOR_A_SHARE)
            .apply(first(clash).position(), second(clash).position());
    return edits < 0 ? Integer.MAX_VALUE : edits;
  }

  private Exhibit exhibit(Cause cause, Clash clash, long alike) {
    return new Exhibit.OfKey(
        cause,
        excerpt.text(seen.mate(), List.of(clash.first(), clash.second()), -1, Set.of()),
        first(clash),
        second(clash),
        alike);
  }

  private NodePlace first(Clash clash) {
    return excerpt.place(clash.first());
  }

  private NodePlace second(Clash clash) {
    return excerpt.place(clash.second());
  }
}
