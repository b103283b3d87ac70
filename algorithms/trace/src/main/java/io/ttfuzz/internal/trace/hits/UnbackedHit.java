package io.ttfuzz.internal.trace.hits;

import io.ttfuzz.internal.trace.judgement.Leniency;
import io.ttfuzz.internal.trace.judgement.TraceCause;
import io.ttfuzz.internal.trace.table.PerfectTable;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hit that no earlier search backs.
 *
 * @param earlier a few results of its position, which show the causes that fit it
 * @param positions how many rows the perfect table had by then
 */
public record UnbackedHit(Hit hit, Sort sort, List<Result> earlier, int positions) {
  private static final int MOST_OTHERS_SHOWN = 3;

  /**
   * All that decides what a hit comes to. Hits of one sort are only counted, so any number fits in
   * the memory.
   *
   * @param fits the causes that would explain it
   * @param mayLackNow whether it would be backed if its node had changed its own depth or window
   * @param stopped the results that would back it if they were not marked as stopped
   * @param chance how the key of another position may have given it its value
   */
  public record Sort(
      Set<TraceCause> fits,
      boolean wasSearched,
      boolean mayLackNow,
      List<Result> stopped,
      Leaves.@Nullable Excuse leaf,
      @Nullable Leniency chance) {
    /** Returns the one cause that explains it, or else the name for none. */
    public TraceCause cause() {
      return fits.size() == 1 ? fits.iterator().next() : TraceCause.UNBACKED_HIT;
    }

    Sort by(Leniency other) {
      return new Sort(fits, wasSearched, mayLackNow, stopped, leaf, other);
    }
  }

  /** Finds the causes that fit a hit, by the results of its position. */
  public static UnbackedHit of(
      Hit hit,
      List<Result> all,
      Leaves.@Nullable Excuse leaf,
      PerfectTable table,
      ValueScale scale) {
    Map<TraceCause, Result> fits = fits(hit, all, scale);
    Set<Result> shown = new LinkedHashSet<>(fits.values());
    all.stream()
        .filter(result -> !result.has(Result.EDGE))
        .sorted(Comparator.comparingInt(result -> -result.depth()))
        .limit(MOST_OTHERS_SHOWN)
        .forEach(shown::add);
    int atAnyDepth = given(hit, all, Result::isWhole, scale);
    int atDepth = given(hit, all, result -> result.isWhole() && hit.isDeepEnough(result), scale);
    List<Result> stopped =
        all.stream()
            .filter(
                result ->
                    result.has(Result.STOPPED)
                        && hit.isDeepEnough(result)
                        && (atDepth | hit.given(result, scale)) == hit.needs()
                        && atDepth != hit.needs())
            .toList();
    Sort sort =
        new Sort(
            all.isEmpty()
                ? Set.of(ofNewPosition(hit, table.keyWidth()))
                : Set.copyOf(fits.keySet()),
            !all.isEmpty(),
            !all.isEmpty() && !hit.isMate() && (atAnyDepth == hit.needs() || atDepth != 0),
            stopped,
            leaf,
            hit.hasKey() && table.isShared(hit.key()) ? Leniency.SHORT_KEY : null);
    return new UnbackedHit(hit, sort, List.copyOf(shown), table.positions.count());
  }

  /** Returns the numbers of the nodes that show it. */
  public List<Integer> nodes() {
    return Stream.concat(Stream.of(hit.node()), earlier.stream().map(Result::node)).toList();
  }

  /** Returns the latest result that shows each cause. */
  private static Map<TraceCause, Result> fits(Hit hit, List<Result> all, ValueScale scale) {
    Predicate<Result> hasValue = result -> scale.matches(result, hit.value(), hit.ply());
    Predicate<Result> hasBound = result -> result.hasAll(hit.needs());
    Predicate<Result> whole = Result::isWhole;
    Predicate<Result> stopped = result -> result.has(Result.STOPPED) && hit.isDeepEnough(result);
    boolean isUnknownMate =
        hit.isMate()
            && all.stream()
                .filter(result -> !result.has(Result.STOPPED | Result.PARTIAL))
                .noneMatch(hasValue);
    Map<TraceCause, Result> fits = new EnumMap<>(TraceCause.class);
    BiConsumer<TraceCause, Predicate<Result>> test =
        (cause, shows) ->
            all.stream()
                .filter(shows)
                .findFirst()
                .ifPresent(result -> fits.putIfAbsent(cause, result));
    test.accept(
        TraceCause.WRONG_DEPTH,
        whole.and(hasValue).and(hasBound).and(result -> !hit.isDeepEnough(result)));
    test.accept(
        TraceCause.WRONG_BOUND,
        whole
            .and(hasValue)
            .and(hasBound.negate())
            .and(hit::isDeepEnough)
            .and(result -> !result.has(Result.OF_ONE_MOVE)));
    test.accept(
        TraceCause.MATE_DISTANCE,
        whole.and(
            result ->
                isUnknownMate
                    && scale.isSureMate(result.value())
                    && result.value() * hit.value() > 0));
    // A search that fails hard stores the edges of its window, and may forget to adjust those.
    test.accept(
        TraceCause.MATE_DISTANCE,
        result ->
            isUnknownMate
                && result.has(Result.EDGE)
                && result.value() == ValueScale.shifted(hit.value(), hit.ply(), 0));
    test.accept(
        TraceCause.STORED_PARTIAL_SEARCH,
        hasValue.and(hasBound).and(result -> result.has(Result.PARTIAL)));
    test.accept(
        TraceCause.STORED_AFTER_STOP,
        stopped.and(hasValue.or(result -> Double.isNaN(result.value()))));
    // A node that gives up may store another value than it returns, but that explains less.
    if (fits.isEmpty()) {
      test.accept(TraceCause.STORED_AFTER_STOP, stopped);
    }
    return fits;
  }

  private static TraceCause ofNewPosition(Hit hit, int keyWidth) {
    boolean hasZeroEnd = (hit.key() & 0xFFFF) == 0 || hit.key() >>> (keyWidth - 16) == 0;
    return hit.value() == 0 && hit.hasKey() && hasZeroEnd
        ? TraceCause.EMPTY_SLOT
        : TraceCause.OTHER_NODES_ENTRY;
  }

  private static int given(Hit hit, List<Result> all, Predicate<Result> counts, ValueScale scale) {
    return all.stream()
        .filter(counts)
        .mapToInt(result -> hit.given(result, scale))
        .reduce(0, (one, other) -> one | other);
  }
}
