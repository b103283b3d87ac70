package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Sighting;
import io.ttfuzz.internal.owngame.script.Moves;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Some positions with everything that can follow them, and no cycle. That is a whole game, so
 * whatever a search extends or finds in its table, it has a witness in there.
 */
public final class Region {
  /** An extra turn takes two of the oracle's plies. */
  private static final int MOST_PLIES = Limits.PLIES / 2 - 1;

  /** So many moves are asked for at once, and so at most wasted on a region that is too large. */
  private static final int BATCH = 16;

  private static final int MOST_RECHECKED = 2000;

  /** Every move leads to a later one. */
  private final List<Spot> spots;

  private final Map<Spot, Integer> heights = new HashMap<>();
  private final Map<Spot, List<Spot>> parents = new HashMap<>();

  private Region(List<Spot> spots) {
    this.spots = spots;
    for (int place = spots.size() - 1; place >= 0; place--) {
      Spot spot = spots.get(place);
      int height = 0;
      for (Spot child : spot.children()) {
        height = Math.max(height, height(child) + 1);
        parents.computeIfAbsent(child, any -> new ArrayList<>()).add(spot);
      }
      heights.put(spot, height);
    }
  }

  /**
   * Explores what can follow some positions, unless that is too much or has a cycle. It goes depth
   * first, which keeps the adapter's way short and leaves whole parts even if it gives up.
   */
  public static Optional<Region> below(Atlas atlas, List<Spot> tops, int mostPositions) {
    Set<Spot> reached = new LinkedHashSet<>(tops);
    Deque<Spot> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty() && reached.size() <= mostPositions) {
      List<Spot> batch = takeBatch(waiting, spot -> spot.moveNames().size());
      atlas.expand(batch);
      batch.stream()
          .flatMap(spot -> spot.children().stream())
          .filter(reached::add)
          .forEach(waiting::push);
    }
    return reached.size() <= mostPositions ? of(reached) : Optional.empty();
  }

  /** Returns the largest region among what has been explored below a position. */
  static Optional<Region> largestKnownBelow(Spot top, int mostPositions) {
    Map<Spot, Boolean> isWhole = new HashMap<>();
    List<Spot> tops = new ArrayList<>();
    markWhole(top, 0, isWhole, tops);
    return tops.stream()
        .distinct()
        .map(spot -> reachable(List.of(spot)))
        .filter(reached -> reached.size() <= mostPositions)
        .max(Comparator.comparing(Set::size))
        .flatMap(Region::of);
  }

  /**
   * Tells whether all below a position is explored. Of one where it is not, it collects the
   * children where it is.
   */
  private static boolean markWhole(
      Spot spot, int ply, Map<Spot, Boolean> isWhole, List<Spot> tops) {
    Boolean known = isWhole.putIfAbsent(spot, false);
    if (known != null || !spot.isExpanded() || ply > MOST_PLIES) {
      return known != null && known;
    }
    List<Spot> whole =
        spot.children().stream().filter(child -> markWhole(child, ply + 1, isWhole, tops)).toList();
    if (whole.size() < spot.moveNames().size()) {
      tops.addAll(whole);
      return false;
    }
    isWhole.put(spot, true);
    return true;
  }

  private static Optional<Region> of(Set<Spot> closed) {
    return Optional.of(parentsFirst(closed))
        .filter(order -> order.size() == closed.size())
        .map(Region::new)
        .filter(
            region -> region.spots.stream().allMatch(spot -> region.height(spot) <= MOST_PLIES));
  }

  private static <T> List<T> takeBatch(Deque<T> waiting, ToIntFunction<T> cost) {
    List<T> batch = new ArrayList<>();
    for (int total = 0; total < BATCH && !waiting.isEmpty(); ) {
      total += cost.applyAsInt(waiting.element());
      batch.add(waiting.pop());
    }
    // What is pushed last then lies next to where the adapter stands.
    Collections.reverse(batch);
    return batch;
  }

  /** Returns the part of a region that can follow some of its positions. */
  public static Region from(Collection<Spot> tops) {
    return new Region(parentsFirst(reachable(tops)));
  }

  /** Returns some positions of a region, and all that can follow them. */
  public static Set<Spot> reachable(Collection<Spot> tops) {
    Set<Spot> reached = new LinkedHashSet<>(tops);
    for (Deque<Spot> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
      waiting.remove().children().stream().filter(reached::add).forEach(waiting::add);
    }
    return reached;
  }

  public List<Spot> spots() {
    return spots;
  }

  public Spot top() {
    return spots.get(0);
  }

  public int height(Spot spot) {
    return requireNonNull(heights.get(spot));
  }

  public List<Spot> parents(Spot spot) {
    return parents.getOrDefault(spot, List.of());
  }

  /**
   * Follows every line from a position, where a region follows only the first to each. If the text
   * hides what matters only later, the search has played another game than the one that judges it.
   */
  public static void requireAlikeOnEveryLine(Rules rules, List<Map.Entry<Moves, Spot>> tops) {
    Deque<Map.Entry<Moves, Spot>> waiting = new ArrayDeque<>(tops);
    for (int left = MOST_RECHECKED; left > 0 && !waiting.isEmpty(); ) {
      List<Map.Entry<Moves, Spot>> batch = takeBatch(waiting, any -> 1);
      Iterator<Sighting> seen =
          rules.visit(batch.stream().map(Map.Entry::getKey).toList(), true).iterator();
      for (Map.Entry<Moves, Spot> here : batch) {
        Spot spot = here.getValue();
        Atlas.requireAlike(rules, spot, seen.next());
        spot.moveNames()
            .forEach(
                move ->
                    waiting.push(
                        Map.entry(here.getKey().then(move), requireNonNull(spot.next.get(move)))));
      }
      left -= batch.size();
    }
  }

  /** Leaves out the positions that lie on a cycle or below one. */
  private static List<Spot> parentsFirst(Set<Spot> all) {
    Map<Spot, Integer> waysIn = new HashMap<>();
    all.forEach(spot -> spot.children().forEach(child -> waysIn.merge(child, 1, Integer::sum)));
    List<Spot> order =
        new ArrayList<>(all.stream().filter(spot -> !waysIn.containsKey(spot)).toList());
    for (int place = 0; place < order.size(); place++) {
      for (Spot child : order.get(place).children()) {
        if (waysIn.merge(child, -1, Integer::sum) == 0) {
          order.add(child);
        }
      }
    }
    return order;
  }
}
