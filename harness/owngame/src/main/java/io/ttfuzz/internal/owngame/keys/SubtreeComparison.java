package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.referee.Ranks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares what a search would see below two positions, whatever their moves are called. */
final class SubtreeComparison {
  private static final int DEEPEST = 40;

  private final PositionGraph graph;
  private int budget;

  SubtreeComparison(PositionGraph graph, int budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /** Returns the least depth of a search that tells two positions apart, if one is found. */
  OptionalInt pliesApart(GraphPosition first, GraphPosition second, boolean looksBelow) {
    Set<GraphPosition> layer = new LinkedHashSet<>(List.of(first, second));
    List<GraphPosition> all = new ArrayList<>();
    for (int plies = 0; plies <= DEEPEST && !layer.isEmpty(); plies++) {
      all.addAll(layer);
      Numbering numbering =
          new Numbering(
              new Ranks(all.stream().mapToDouble(position -> position.score(graph.convention()))));
      if (numbering.of(first, plies) != numbering.of(second, plies)) {
        return OptionalInt.of(plies);
      }
      int cost = layer.stream().mapToInt(position -> position.moveNames().size()).sum();
      if (!looksBelow || cost > budget) {
        break;
      }
      budget -= cost;
      graph.expand(layer);
      layer =
          layer.stream()
              .flatMap(position -> position.children().stream())
              .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    return OptionalInt.empty();
  }

  /** Gives positions the same number where they are alike to a depth. */
  private final class Numbering {
    private final Ranks ranks;
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final Map<Map.Entry<GraphPosition, Integer>, Integer> known = new HashMap<>();

    Numbering(Ranks ranks) {
      this.ranks = ranks;
    }

    int of(GraphPosition position, int depth) {
      Integer number = known.get(Map.entry(position, depth));
      if (number == null) {
        List<Integer> subtree =
            new ArrayList<>(
                List.of(ranks.of(position.score(graph.convention())), position.moveNames().size()));
        (depth == 0 ? List.<GraphPosition>of() : position.children())
            .stream()
                .map(
                    child ->
                        2 * of(child, depth - 1)
                            + (child.view.whiteToMove() == position.view.whiteToMove()
                                    && !child.isOver()
                                ? 1
                                : 0))
                .sorted()
                .forEach(subtree::add);
        number = numbers.computeIfAbsent(subtree, any -> numbers.size());
        known.put(Map.entry(position, depth), number);
      }
      return number;
    }
  }
}
