package io.ttfuzz.internal.trace.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Finds the few that bear on a value, among the very many results of one position. */
final class ResultIndex {
  /** Results of one shape differ only in their values. */
  private record Shape(int ply, int depth, int ownDepth, int flags) {}

  private final Map<Shape, Result> highest = new LinkedHashMap<>();
  private final Map<Shape, Result> lowest = new LinkedHashMap<>();

  /** Each stands under its value, and under what that would be at the root if it were a mate. */
  private final NavigableMap<Double, Map<Shape, Result>> byValue = new TreeMap<>();

  /** Takes a result, and tells whether it had none like it. */
  boolean add(Result result) {
    Shape shape = new Shape(result.ply(), result.depth(), result.ownDepth(), result.flags());
    highest.merge(shape, result, BinaryOperator.maxBy(Comparator.comparingDouble(Result::value)));
    lowest.merge(shape, result, BinaryOperator.minBy(Comparator.comparingDouble(Result::value)));
    withValue(ValueScale.shifted(result.value(), result.ply(), 0))
        .putIfAbsent(
            new Shape(-1 - result.ply(), result.depth(), result.ownDepth(), result.flags()),
            result);
    return withValue(result.value()).put(shape, result) == null;
  }

  /** Returns the strongest of each shape, and those nearest to a value at some ply. */
  List<Result> bearingOn(double value, int ply) {
    Set<Result> found = new LinkedHashSet<>(highest.values());
    found.addAll(lowest.values());
    for (double wanted : new double[] {value, ValueScale.shifted(value, ply, 0)}) {
      Stream.of(byValue.floorEntry(wanted), byValue.higherEntry(wanted))
          .filter(Objects::nonNull)
          .forEach(near -> found.addAll(near.getValue().values()));
    }
    return List.copyOf(found);
  }

  private Map<Shape, Result> withValue(double value) {
    return byValue.computeIfAbsent(value, any -> new LinkedHashMap<>());
  }
}
