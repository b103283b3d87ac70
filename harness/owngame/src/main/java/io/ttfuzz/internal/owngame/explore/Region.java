package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Visit;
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
  static final int MOST_PLIES = Limits.PLIES / 2 - 1;

  /** So many moves are asked for at once, and so at most wasted on a region that is too large. */
  private static final int BATCH = 16;

  /** The positions of a region share so many lines, and each has two more. */
  private static final int LINES_FOLLOWED = 1000;

  /** Every move leads to a later one. */
  private final List<GraphPosition> positions;

  private final Map<GraphPosition, Integer> heights = new HashMap<>();
  private final Map<GraphPosition, List<GraphPosition>> parents = new HashMap<>();

  private Region(List<GraphPosition> positions) {
    this.positions = positions;
    for (int place = positions.size() - 1; place >= 0; place--) {
      GraphPosition position = positions.get(place);
      int height = 0;
      for (GraphPosition child : position.children()) {
        height = Math.max(height, height(child) + 1);
        parents.computeIfAbsent(child, any -> new ArrayList<>()).add(position);
      }
      heights.put(position, height);
    }
  }

  /**
   * Explores what can follow some positions, unless that is too much or has a cycle. It goes depth
   * first, which keeps the adapter's way short and leaves whole parts even if it gives up.
   */
  public static Optional<Region> below(
      PositionGraph graph, List<GraphPosition> tops, int mostPositions) {
    Set<GraphPosition> reached = new LinkedHashSet<>(tops);
    Deque<GraphPosition> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty() && reached.size() <= mostPositions) {
      List<GraphPosition> batch = takeBatch(waiting, position -> position.moveNames().size());
      graph.expand(batch);
      batch.stream()
          .flatMap(position -> position.children().stream())
          .filter(reached::add)
          .forEach(waiting::push);
    }
    return reached.size() <= mostPositions ? of(reached) : Optional.empty();
  }

  /** Returns the largest region among what has been explored below a position. */
  public static Optional<Region> largestKnownBelow(GraphPosition top, int mostPositions) {
    Map<GraphPosition, Boolean> isWhole = new HashMap<>();
    List<GraphPosition> tops = new ArrayList<>();
    markWhole(top, 0, isWhole, tops);
    return tops.stream()
        .distinct()
        .map(position -> reachable(List.of(position)))
        .filter(reached -> reached.size() <= mostPositions)
        .max(Comparator.comparing(Set::size))
        .flatMap(Region::of);
  }

  /**
   * Tells whether all below a position is explored. Of one where it is not, it collects the
   * children where it is.
   */
  private static boolean markWhole(
      GraphPosition position,
      int ply,
      Map<GraphPosition, Boolean> isWhole,
      List<GraphPosition> tops) {
    Boolean known = isWhole.putIfAbsent(position, false);
    if (known != null || !position.isExpanded() || ply > MOST_PLIES) {
      return known != null && known;
    }
    List<GraphPosition> whole =
        position.children().stream()
            .filter(child -> markWhole(child, ply + 1, isWhole, tops))
            .toList();
    if (whole.size() < position.moveNames().size()) {
      tops.addAll(whole);
      return false;
    }
    isWhole.put(position, true);
    return true;
  }

  private static Optional<Region> of(Set<GraphPosition> closed) {
    return Optional.of(parentsFirst(closed))
        .filter(order -> order.size() == closed.size())
        .map(Region::new)
        .filter(
            region ->
                region.positions.stream()
                    .allMatch(position -> region.height(position) <= MOST_PLIES));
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
  public static Region from(Collection<GraphPosition> tops) {
    return new Region(parentsFirst(reachable(tops)));
  }

  /** Returns some positions of a region, and all that can follow them. */
  public static Set<GraphPosition> reachable(Collection<GraphPosition> tops) {
    Set<GraphPosition> reached = new LinkedHashSet<>(tops);
    for (Deque<GraphPosition> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
      waiting.remove().children().stream().filter(reached::add).forEach(waiting::add);
    }
    return reached;
  }

  public List<GraphPosition> positions() {
    return positions;
  }

  public GraphPosition top() {
    return positions.get(0);
  }

  public int height(GraphPosition position) {
    return requireNonNull(heights.get(position));
  }

  public List<GraphPosition> parents(GraphPosition position) {
    return parents.getOrDefault(position, List.of());
  }

  /**
   * Follows other lines to the region's positions than the first to each. If the text hides what
   * matters only later, the search has played another game than the one that judges it.
   */
  public void requireAlikeOnOtherLines(Rules rules, List<Map.Entry<Moves, GraphPosition>> tops) {
    Deque<Map.Entry<Moves, GraphPosition>> waiting = new ArrayDeque<>(tops);
    Map<GraphPosition, Integer> followed = new HashMap<>();
    int mostLines = 2 + LINES_FOLLOWED / positions.size();
    while (!waiting.isEmpty()) {
      List<Map.Entry<Moves, GraphPosition>> batch = takeBatch(waiting, any -> 1);
      Iterator<Visit> seen =
          rules.visit(batch.stream().map(Map.Entry::getKey).toList(), true).iterator();
      for (Map.Entry<Moves, GraphPosition> here : batch) {
        GraphPosition position = here.getValue();
        PositionGraph.requireAlike(rules, position, seen.next());
        if (followed.merge(position, 1, Integer::sum) <= mostLines) {
          position
              .moveNames()
              .forEach(
                  move ->
                      waiting.push(
                          Map.entry(
                              here.getKey().then(move), requireNonNull(position.next.get(move)))));
        }
      }
    }
  }

  /** Leaves out the positions that lie on a cycle or below one. */
  private static List<GraphPosition> parentsFirst(Set<GraphPosition> all) {
    Map<GraphPosition, Integer> waysIn = new HashMap<>();
    all.forEach(
        position -> position.children().forEach(child -> waysIn.merge(child, 1, Integer::sum)));
    List<GraphPosition> order =
        new ArrayList<>(all.stream().filter(position -> !waysIn.containsKey(position)).toList());
    for (int place = 0; place < order.size(); place++) {
      for (GraphPosition child : order.get(place).children()) {
        if (waysIn.merge(child, -1, Integer::sum) == 0) {
          order.add(child);
        }
      }
    }
    return order;
  }
}
