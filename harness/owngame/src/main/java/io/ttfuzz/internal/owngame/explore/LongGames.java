package io.ttfuzz.internal.owngame.explore;

import io.ttfuzz.internal.game.SplitMix64;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Plays random games that put off their end, since where a win is at hand a table has little to do.
 * Each game learns from those before it.
 */
public final class LongGames {
  private static final int LONGEST = 4000;

  /** A game that has gone round in a circle is given up after so many moves. */
  private static final int LONGEST_WITH_A_CYCLE = 250;

  /** A further game keeps all of the last one but so many moves. */
  private static final int MOST_REPLAYED = 100;

  private static final int MOVES_TRIED = 32;

  private final PositionGraph graph;
  private final SplitMix64 random;

  /** The moves that would have ended a game. They do no harm if they are played early. */
  private final Set<String> ending = new HashSet<>();

  private List<GraphPosition> last;

  public LongGames(PositionGraph graph, SplitMix64 random) {
    this.graph = graph;
    this.random = random;
    last = List.of(graph.start());
  }

  /** Returns the positions of the next game, if it comes to an end. */
  public Optional<List<GraphPosition>> next() {
    List<GraphPosition> game =
        new ArrayList<>(last.subList(0, Math.max(1, last.size() - MOST_REPLAYED)));
    Set<GraphPosition> passed = new HashSet<>(game);
    Set<String> early = Set.copyOf(ending);
    boolean hasCycle = passed.size() < game.size();
    GraphPosition here = game.get(game.size() - 1);
    while (!here.isOver() && game.size() <= (hasCycle ? LONGEST_WITH_A_CYCLE : LONGEST)) {
      here = afterSomeMove(here, early);
      hasCycle |= !passed.add(here);
      game.add(here);
    }
    last = here.isOver() ? game : last;
    return Optional.of(game).filter(any -> game.get(game.size() - 1).isOver());
  }

  private GraphPosition afterSomeMove(GraphPosition from, Set<String> early) {
    List<String> moves =
        RandomPicks.some(from.moveNames(), from.moveNames().size(), random).stream()
            .sorted(Comparator.comparing(move -> !early.contains(move)))
            .limit(MOVES_TRIED)
            .toList();
    for (String move : moves) {
      GraphPosition after = graph.step(from, move);
      if (!after.isOver()) {
        return after;
      }
    }
    ending.addAll(moves);
    return graph.step(from, moves.get(0));
  }
}
