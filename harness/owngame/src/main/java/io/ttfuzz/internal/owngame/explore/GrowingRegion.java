package io.ttfuzz.internal.owngame.explore;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Explores depth first, backward from the end of a game. It can stop at any size, and nearly every
 * position that it has asked for is then in the region.
 */
public final class GrowingRegion {
  /**
   * Exploring ends at so many moves for each position that is wanted, since each costs the adapter
   * time.
   */
  private static final int MOVES_PER_POSITION = 6;

  private record Frame(GraphPosition position, Iterator<String> moves) {}

  private final PositionGraph graph;
  private final SplitMix64 random;
  private final List<GraphPosition> game;
  private final Deque<Frame> path = new ArrayDeque<>();
  private final Set<GraphPosition> onPath = new HashSet<>();

  /** The positions below which all is explored, with their heights. */
  private final Map<GraphPosition, Integer> whole = new LinkedHashMap<>();

  private int pliesLeft;
  private int movesPlayed;
  private boolean isStuck;

  public GrowingRegion(PositionGraph graph, List<GraphPosition> game, SplitMix64 random) {
    this.graph = graph;
    this.game = game;
    this.random = random;
    pliesLeft = game.size();
  }

  /**
   * Returns the region at up to so many positions. It stays smaller at a cycle, or if it is the
   * whole game.
   */
  public Optional<Region> upTo(int positions) {
    while (whole.size() < positions
        && movesPlayed < MOVES_PER_POSITION * positions
        && !isStuck
        && !whole.containsKey(graph.start())) {
      Frame frame = path.peek();
      if (frame == null) {
        enter(game.get(--pliesLeft));
      } else if (frame.moves().hasNext()) {
        movesPlayed++;
        enter(graph.step(frame.position(), frame.moves().next()));
      } else {
        leave(path.pop().position());
      }
    }
    return Optional.of(whole.keySet().stream().filter(position -> !position.isOver()).toList())
        .filter(tops -> !tops.isEmpty())
        .map(Region::from);
  }

  /** Returns how many of the game's first positions are not in the region. */
  public int pliesLeft() {
    return pliesLeft;
  }

  private void enter(GraphPosition position) {
    if (!whole.containsKey(position)) {
      isStuck = !onPath.add(position) || path.size() > Region.MOST_PLIES;
      path.push(
          new Frame(
              position,
              RandomPicks.some(position.moveNames(), position.moveNames().size(), random)
                  .iterator()));
    }
  }

  private void leave(GraphPosition position) {
    int height =
        position.children().stream()
            .mapToInt(child -> 1 + requireNonNull(whole.get(child)))
            .max()
            .orElse(0);
    onPath.remove(position);
    isStuck = height > Region.MOST_PLIES;
    if (!isStuck) {
      whole.put(position, height);
    }
  }
}
