package io.ttfuzz.internal.trace.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the hits that a table gives by chance if it checks only 16 bits of the key.
 *
 * @param mayMixKeys whether the table's keys may be others than the printed ones
 */
record ChanceHits(PerfectTable table, Scale scale, int keyBits, boolean mayMixKeys) {
  /** Among fewer positions, a hit by chance is too rare to excuse one without its key. */
  private static final int LEAST_WITHOUT_KEY = 500;

  /** Among more positions, some share 16 bits and a value with nearly any hit. */
  private static final int MOST_FOR_ONE_END = 500_000;

  /** Returns the hits, of which those are marked that the present results can explain so. */
  List<Unbacked> marked(List<Unbacked> hits) {
    List<Unbacked> marked = new ArrayList<>(hits);
    Map<Integer, List<Integer>> byEnd = new HashMap<>();
    BitSet ends = new BitSet();
    for (int place = 0; place < hits.size(); place++) {
      Unbacked each = hits.get(place);
      for (int end = 0;
          end < (keyBits > 16 ? 2 : 1) && each.hit().hasKey() && each.cause() != Cause.EMPTY_SLOT;
          end++) {
        byEnd.computeIfAbsent(end(each.hit().key(), end), any -> new ArrayList<>()).add(place);
        ends.set(end(each.hit().key(), end));
      }
    }
    for (int row = 0; row < table.positions.count() && !ends.isEmpty(); row++) {
      long key = table.positions.getLong(row, PerfectTable.KEY);
      for (int end = 0;
          end < 2 && table.positions.get(row, PerfectTable.KEY_NODE) != RowIndex.NONE;
          end++) {
        for (int place :
            ends.get(end(key, end))
                ? byEnd.getOrDefault(end(key, end), List.of())
                : List.<Integer>of()) {
          if (marked.get(place).origin() == Unbacked.Origin.UNKNOWN
              && gave(KeyCheck.positionOf(table, row), key, end, hits.get(place))) {
            marked.set(place, hits.get(place).from(Unbacked.Origin.CHANCE));
          }
        }
      }
    }
    return mayMixKeys && table.positions.count() >= LEAST_WITHOUT_KEY
        ? markedByValue(marked)
        : marked;
  }

  /** Where the keys do not tell which position it was, any that has returned the value will do. */
  private List<Unbacked> markedByValue(List<Unbacked> hits) {
    Predicate<Unbacked> isOpen =
        each ->
            each.origin() == Unbacked.Origin.UNKNOWN
                && namesNoBugOfItsOwn(each)
                && each.fits().size() < 2;
    Set<Double> wanted =
        hits.stream().filter(isOpen).map(each -> each.hit().value()).collect(Collectors.toSet());
    Set<Double> returned =
        IntStream.range(0, wanted.isEmpty() ? 0 : table.positions.count())
            .mapToObj(table::resultsOf)
            .flatMap(List::stream)
            .map(Result::value)
            .filter(wanted::contains)
            .collect(Collectors.toSet());
    return hits.stream()
        .map(
            each ->
                isOpen.test(each) && returned.contains(each.hit().value())
                    ? each.from(Unbacked.Origin.CHANCE)
                    : each)
        .toList();
  }

  private static boolean namesNoBugOfItsOwn(Unbacked hit) {
    return hit.cause() == Cause.OTHER_NODES_ENTRY || hit.cause() == Cause.UNBACKED_HIT;
  }

  /**
   * Chance can also give a hit that a named cause happens to fit. That takes more evidence, or it
   * would hide that bug.
   */
  private boolean gave(int position, long key, int end, Unbacked unbacked) {
    Hit hit = unbacked.hit();
    if (table.positions.getLong(position, PerfectTable.HASH) == unbacked.position()) {
      return false;
    }
    Stream<Result> withValue =
        table.resultsOf(position).stream()
            .filter(
                result ->
                    scale.matches(result, hit.value(), hit.ply()) || result.value() == hit.value());
    if (namesNoBugOfItsOwn(unbacked)) {
      return withValue.findAny().isPresent();
    }
    long differing = key ^ hit.key();
    boolean sharesIndex =
        (differing & 0xFF_FFFF) == 0
            || differing >>> (keyBits - 24) == 0
            || ((differing & 0xFF) == 0 && differing >>> (keyBits - 8) == 0);
    return (end(key, end) & 0xFFFF) != 0
        && (sharesIndex || table.positions.count() <= MOST_FOR_ONE_END)
        && withValue.anyMatch(
            result -> hit.isDeepEnough(result) && (result.flags() & hit.needs()) == hit.needs());
  }

  /** Returns the low or the high 16 bits, with which end they are from. */
  private int end(long key, int end) {
    return end << 16 | ((int) (end == 0 ? key : key >>> (keyBits - 16)) & 0xFFFF);
  }
}
