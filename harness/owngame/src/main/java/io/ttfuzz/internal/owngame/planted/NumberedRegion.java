package io.ttfuzz.internal.owngame.planted;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A region in arrays, since the planted searches run in it many thousand times. */
final class NumberedRegion {
  final List<GraphPosition> positions;
  final int[] scores;
  final boolean[] white;

  /** Where each position's moves lead, in the order of their names. */
  final int[][] children;

  /** For each order and position, the places of its moves among those. */
  final int[][][] moves;

  private final Map<GraphPosition, Integer> numbers = new HashMap<>();

  NumberedRegion(RegionReferee referee) {
    positions = referee.region().positions();
    positions.forEach(position -> numbers.put(position, numbers.size()));
    scores = positions.stream().mapToInt(referee::score).toArray();
    white = new boolean[scores.length];
    IntStream.range(0, white.length)
        .forEach(node -> white[node] = positions.get(node).view.whiteToMove());
    children =
        positions.stream()
            .map(position -> position.children().stream().mapToInt(this::number).toArray())
            .toArray(int[][]::new);
    moves =
        Stream.of(Shape.Order.values())
            .map(
                order ->
                    IntStream.range(0, scores.length)
                        .mapToObj(node -> ordered(node, order))
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
  }

  int number(GraphPosition position) {
    return requireNonNull(numbers.get(position));
  }

  private int[] ordered(int node, Shape.Order order) {
    ToIntFunction<Integer> rank =
        move ->
            switch (order) {
              case LISTED -> move;
              case REVERSED -> -move;
              case BEST_EVAL_FIRST ->
                  (white[children[node][move]] == white[node] ? -1 : 1)
                      * scores[children[node][move]];
            };
    return IntStream.range(0, children[node].length)
        .boxed()
        .sorted(Comparator.comparingInt(rank))
        .mapToInt(move -> move)
        .toArray();
  }
}
