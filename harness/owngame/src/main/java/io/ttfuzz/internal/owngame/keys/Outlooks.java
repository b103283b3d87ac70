package io.ttfuzz.internal.owngame.keys;

import io.ttfuzz.internal.owngame.explore.Atlas;
import io.ttfuzz.internal.owngame.explore.Spot;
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
final class Outlooks {
  private static final int DEEPEST = 40;

  private final Atlas atlas;
  private int budget;

  Outlooks(Atlas atlas, int budget) {
    this.atlas = atlas;
    this.budget = budget;
  }

  /** Returns the least depth of a search that tells two positions apart, if one is found. */
  OptionalInt pliesApart(Spot first, Spot second, boolean looksBelow) {
    Set<Spot> layer = new LinkedHashSet<>(List.of(first, second));
    List<Spot> all = new ArrayList<>();
    for (int plies = 0; plies <= DEEPEST && !layer.isEmpty(); plies++) {
      all.addAll(layer);
      Numbering numbering =
          new Numbering(
              new Ranks(all.stream().mapToDouble(spot -> spot.score(atlas.convention()))));
      if (numbering.of(first, plies) != numbering.of(second, plies)) {
        return OptionalInt.of(plies);
      }
      int cost = layer.stream().mapToInt(spot -> spot.moveNames().size()).sum();
      if (!looksBelow || cost > budget) {
        break;
      }
      budget -= cost;
      atlas.expand(layer);
      layer =
          layer.stream()
              .flatMap(spot -> spot.children().stream())
              .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    return OptionalInt.empty();
  }

  /** Gives positions the same number where they are alike to a depth. */
  private final class Numbering {
    private final Ranks ranks;
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final Map<Map.Entry<Spot, Integer>, Integer> known = new HashMap<>();

    Numbering(Ranks ranks) {
      this.ranks = ranks;
    }

    int of(Spot spot, int depth) {
      Integer number = known.get(Map.entry(spot, depth));
      if (number == null) {
        List<Integer> outlook =
            new ArrayList<>(
                List.of(ranks.of(spot.score(atlas.convention())), spot.moveNames().size()));
        (depth == 0 ? List.<Spot>of() : spot.children())
            .stream()
                .map(
                    child ->
                        2 * of(child, depth - 1)
                            + (child.look.whiteToMove() == spot.look.whiteToMove()
                                    && !child.isOver()
                                ? 1
                                : 0))
                .sorted()
                .forEach(outlook::add);
        number = numbers.computeIfAbsent(outlook, any -> numbers.size());
        known.put(Map.entry(spot, depth), number);
      }
      return number;
    }
  }
}
