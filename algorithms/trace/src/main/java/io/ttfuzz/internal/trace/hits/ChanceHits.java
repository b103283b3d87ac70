package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.keys.KeyChance;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table that checks only 16 bits of the key now and then takes another position's entry. This
 * finds that other position, and says whether there are more such hits than chance predicts.
 */
public final class ChanceHits {
  private static final int CHECKED_BITS = 16;

  /** Keys that agree in so many bits also share the index of a slot. */
  private static final int BITS_WITH_AN_INDEX = 24;

  /** With so many at its second end, a key agrees in more than one run of bits. */
  private static final int BITS_OF_A_SECOND_END = 4;

  /** A full bucket has about four entries, and at most about half of them would cut off. */
  private static final double ENTRIES_THAT_MAY_ANSWER = 2;

  /** Among fewer positions, a hit by chance is too rare to excuse one without its key. */
  private static final int LEAST_WITHOUT_KEY = 500;

  /** Among more positions, some share 16 bits and a value with nearly any hit. */
  private static final int MOST_FOR_ONE_END = 500_000;

  /**
   * One piece of bad luck. It may give many hits, since one entry is met again and again, and two
   * Zobrist keys that collide still do after the same move.
   *
   * @param id the difference of the two keys, or else the value
   * @param bits in how many bits at one end the keys agree, or 16 if they share an index too
   */
  public record Accident(Leniency leniency, long id, int bits) {}

  private final PerfectTable table;
  private final ValueScale scale;

  /** How many nodes had a new position, and how many one that had been searched. */
  private final long[] lookups = new long[2];

  public ChanceHits(PerfectTable table, ValueScale scale) {
    this.table = table;
    this.scale = scale;
  }

  public void noteLookup(int position) {
    lookups[table.latest(position) == PerfectTable.NONE ? 0 : 1]++;
  }

  public void forgetLookups() {
    Arrays.fill(lookups, 0);
  }

  /**
   * Tells whether chance cannot explain the accidents at new positions, or at searched ones. A
   * slot's last owner always shares the bits of the index, so a longer run of bits is rarer by
   * chance.
   */
  public boolean areTooMany(Collection<Accident> accidents, boolean wereSearched) {
    return IntStream.range(CHECKED_BITS, BITS_WITH_AN_INDEX)
        .anyMatch(
            bits ->
                KeyChance.areBeyondChance(
                    accidents.stream().filter(accident -> accident.bits() >= bits).count(),
                    (double) lookups[wereSearched ? 1 : 0]
                        * ENTRIES_THAT_MAY_ANSWER
                        / Math.pow(2, bits)));
  }

  /** Returns the accident that explains each of some hits, if the present results show one. */
  Map<UnbackedHit, Accident> accidents(List<UnbackedHit> hits) {
    List<UnbackedHit> open =
        hits.stream()
            .filter(
                each ->
                    each.sort().chance() == null && each.sort().cause() != TraceCause.EMPTY_SLOT)
            .toList();
    Map<UnbackedHit, Accident> found = new HashMap<>();
    findByKey(open, found);
    findByValue(
        open.stream()
            .filter(
                each ->
                    !found.containsKey(each)
                        && each.hit().hasLateClock()
                        && fitsNoBugOfItsOwn(each)
                        && each.positions() >= LEAST_WITHOUT_KEY)
            .toList(),
        found);
    return found;
  }

  private void findByKey(List<UnbackedHit> hits, Map<UnbackedHit, Accident> found) {
    Map<Integer, List<UnbackedHit>> byEnd = new HashMap<>();
    BitSet ends = new BitSet();
    for (UnbackedHit each : hits) {
      for (int end = 0; end < 2 && each.hit().hasKey(); end++) {
        byEnd.computeIfAbsent(end(each.hit().key(), end), any -> new ArrayList<>()).add(each);
        ends.set(end(each.hit().key(), end));
      }
    }
    for (int row = 0; row < table.positions.count() && !ends.isEmpty(); row++) {
      for (int end = 0; end < 2 && table.hasKey(row); end++) {
        int bits = end(table.key(row), end);
        for (UnbackedHit each :
            ends.get(bits) ? byEnd.getOrDefault(bits, List.of()) : List.<UnbackedHit>of()) {
          Accident accident = accident(row, each, (bits & 0xFFFF) == 0);
          if (accident != null) {
            found.merge(
                each, accident, BinaryOperator.minBy(Comparator.comparingInt(Accident::bits)));
          }
        }
      }
    }
  }

  private @Nullable Accident accident(int row, UnbackedHit unbacked, boolean looksEmpty) {
    Hit hit = unbacked.hit();
    long difference = table.key(row) ^ hit.key();
    int low = Long.numberOfTrailingZeros(difference);
    int high = Long.numberOfLeadingZeros(difference << (Long.SIZE - table.keyWidth()));
    boolean sharesIndex = low + high >= BITS_WITH_AN_INDEX;
    // Chance can also give a hit that a named cause fits. That takes more, or it would hide that
    // bug.
    boolean needsMore = !fitsNoBugOfItsOwn(unbacked);
    if (row >= unbacked.positions()
        || table.firstRow(row) == hit.position()
        || (needsMore && (looksEmpty || (!sharesIndex && unbacked.positions() > MOST_FOR_ONE_END)))
        || table.resultsFor(table.firstRow(row), hit.value(), hit.ply()).stream()
            .noneMatch(
                result -> hasValue(result, hit) && (!needsMore || wouldCutOff(result, hit)))) {
      return null;
    }
    boolean isOneRun = !sharesIndex && Math.min(low, high) < BITS_OF_A_SECOND_END;
    return new Accident(
        Leniency.CHECK_OF_16_BITS, difference, isOneRun ? Math.max(low, high) : CHECKED_BITS);
  }

  /**
   * The printed key does not tell whose entry it was, if the table mixes the clock of the hit's own
   * node into it. Then any position that has returned the value will do.
   */
  private void findByValue(List<UnbackedHit> hits, Map<UnbackedHit, Accident> found) {
    Set<Double> wanted = hits.stream().map(each -> each.hit().value()).collect(Collectors.toSet());
    Set<Double> returned =
        IntStream.range(0, wanted.isEmpty() ? 0 : table.positions.count())
            .boxed()
            .flatMap(table::resultsOf)
            .map(Result::value)
            .filter(wanted::contains)
            .collect(Collectors.toSet());
    hits.stream()
        .filter(each -> returned.contains(each.hit().value()))
        .forEach(
            each ->
                found.put(
                    each,
                    new Accident(
                        Leniency.CHECK_WITH_A_CLOCK,
                        Double.doubleToLongBits(each.hit().value()),
                        CHECKED_BITS)));
  }

  private boolean hasValue(Result result, Hit hit) {
    return result.value() == hit.value() || scale.matches(result, hit.value(), hit.ply());
  }

  private static boolean wouldCutOff(Result result, Hit hit) {
    return hit.isDeepEnough(result) && result.hasAll(hit.needs());
  }

  private static boolean fitsNoBugOfItsOwn(UnbackedHit hit) {
    return hit.sort().fits().isEmpty() || hit.sort().cause() == TraceCause.OTHER_NODES_ENTRY;
  }

  /** Returns the low or the high 16 bits, with which end they are from. */
  private int end(long key, int end) {
    return end << CHECKED_BITS
        | ((int) (end == 0 ? key : key >>> (table.keyWidth() - CHECKED_BITS)) & 0xFFFF);
  }
}
