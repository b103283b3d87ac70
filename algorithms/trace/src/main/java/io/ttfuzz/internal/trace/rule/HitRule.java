package io.ttfuzz.internal.trace.rule;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds a hit against the results of its position. */
record HitRule(PerfectTable table, Scale scale) {
  private static final int MOST_OTHERS_SHOWN = 3;
  private static final int BOTH = Result.LOWER | Result.UPPER;

  boolean isBacked(Hit hit, int position) {
    int missing = hit.needs();
    // A lookup that fails hard may give the edge of its own window in place of the entry's value.
    boolean isKnown =
        !scale.isSureMate(hit.value()) || hit.value() == hit.alpha() || hit.value() == hit.beta();
    boolean wasSearched = false;
    for (int row = table.latest(position);
        row != RowIndex.NONE && !(missing == 0 && isKnown && wasSearched);
        row = table.earlier(row)) {
      Result result = table.result(row);
      boolean counts = result.isWhole() && hit.isDeepEnough(result);
      missing &= counts ? ~hit.given(result, scale) : missing;
      wasSearched |= counts;
      // A weaker mate is a true bound, but it is what a missing adjustment looks like.
      isKnown =
          isKnown
              || (!result.has(Result.STOPPED | Result.PARTIAL)
                  && scale.matches(result, hit.value(), hit.ply()));
    }
    return missing == 0 && isKnown && wasSearched;
  }

  /** Finds the causes that fit a hit which is not backed. Keys have so many bits. */
  Unbacked explain(Hit hit, int position, int keyBits) {
    List<Result> all = table.resultsOf(position);
    Predicate<Result> hasValue = result -> scale.matches(result, hit.value(), hit.ply());
    Predicate<Result> hasBound = result -> (result.flags() & hit.needs()) == hit.needs();
    Predicate<Result> whole = Result::isWhole;
    boolean hasThatMate =
        all.stream()
            .filter(result -> !result.has(Result.STOPPED | Result.PARTIAL))
            .anyMatch(hasValue);
    Map<Cause, Predicate<Result>> tests = new EnumMap<>(Cause.class);
    tests.put(
        Cause.WRONG_DEPTH,
        whole.and(hasValue).and(hasBound).and(result -> !hit.isDeepEnough(result)));
    tests.put(
        Cause.WRONG_BOUND,
        whole
            .and(hasValue)
            .and(hasBound.negate())
            .and(hit::isDeepEnough)
            .and(result -> !result.has(Result.OF_ONE_MOVE)));
    tests.put(
        Cause.MATE_DISTANCE,
        whole.and(
            result ->
                !Double.isNaN(scale.mate())
                    && hit.isMate()
                    && !hasThatMate
                    && scale.isSureMate(result.value())
                    && result.value() * hit.value() > 0));
    tests.put(
        Cause.STORED_AFTER_STOP, result -> result.has(Result.STOPPED) && hit.isDeepEnough(result));
    tests.put(
        Cause.STORED_PARTIAL_SEARCH,
        hasValue.and(hasBound).and(result -> result.has(Result.PARTIAL)));
    Set<Cause> fits = EnumSet.noneOf(Cause.class);
    Set<Result> shown = new LinkedHashSet<>();
    tests.forEach(
        (cause, test) ->
            all.stream()
                .filter(test)
                .findFirst()
                .ifPresent(
                    result -> {
                      fits.add(cause);
                      shown.add(result);
                    }));
    if (all.isEmpty()) {
      boolean hasZeroEnd =
          hit.hasKey()
              && ((hit.key() & 0xFFFF) == 0 || (keyBits > 16 && hit.key() >>> (keyBits - 16) == 0));
      fits.add(hit.value() == 0 && hasZeroEnd ? Cause.EMPTY_SLOT : Cause.OTHER_NODES_ENTRY);
    }
    all.stream()
        .filter(result -> !result.has(Result.EDGE))
        .sorted(Comparator.comparingInt(result -> -result.depth()))
        .limit(MOST_OTHERS_SHOWN)
        .forEach(shown::add);
    boolean mayLackNow =
        !hit.isMate()
            && (given(hit, all.stream().filter(whole)) == hit.needs()
                || (hit.needs() == BOTH
                    && given(hit, all.stream().filter(whole).filter(hit::isDeepEnough)) != 0))
            && !all.isEmpty();
    List<Result> mayHaveFinished =
        all.stream()
            .filter(
                result ->
                    result.has(Result.STOPPED)
                        && hit.isDeepEnough(result)
                        && (Double.isNaN(result.value()) || hit.given(result, scale) != 0))
            .toList();
    return new Unbacked(
        hit,
        table.positions.getLong(position, PerfectTable.HASH),
        fits,
        List.copyOf(shown),
        mayLackNow,
        mayHaveFinished,
        Unbacked.Origin.UNKNOWN);
  }

  private int given(Hit hit, Stream<Result> results) {
    return results
        .mapToInt(result -> hit.given(result, scale))
        .reduce(0, (one, other) -> one | other);
  }
}
