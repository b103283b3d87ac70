package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.RandomPicks;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the region of a token of p1, by playing a random game that avoids ending early, and backing
 * up from its end.
 */
final class RegionFinder {
  private static final int[] SIZES = {200, 400, 700, 1200};

  /** Less than this would pass for a test, and leave a table nothing to do. */
  private static final int LEAST_POSITIONS = 8;

  private static final int LEAST_PLIES = 3;

  /** A longer game mostly ends by a rule against going round in circles, which no table keeps. */
  private static final int LONGEST_FOR_A_REGION = 250;

  private static final int MOVES_TRIED = 8;
  private static final int GAMES_TRIED = 8;

  private boolean sawAnEnd;

  boolean sawAnEnd() {
    return sawAnEnd;
  }

  /** Returns a token's region, if one of a few games ends in one. */
  Optional<Region> find(PositionGraph graph, PlayToken token) {
    SplitMix64 random = new SplitMix64(token.seed());
    int wanted = token.positions() > 0 ? token.positions() : random.pick(SIZES);
    int most = token.positions() > 0 ? wanted : SIZES[SIZES.length - 1];
    Optional<Region> found = Optional.empty();
    for (int games = 0, plies = 0;
        found.isEmpty() && games < GAMES_TRIED && plies < LONGEST_FOR_A_REGION;
        games++) {
      List<GraphPosition> game =
          game(graph, random, LONGEST_FOR_A_REGION, MOVES_TRIED, new ArrayList<>());
      plies += game.size();
      if (game.get(game.size() - 1).isOver()) {
        sawAnEnd = true;
        found = backUp(graph, game, wanted, most);
      }
    }
    return found;
  }

  /**
   * Returns the largest region of the wanted size, or else the smallest that is worth its while.
   */
  private static Optional<Region> backUp(
      PositionGraph graph, List<GraphPosition> game, int wanted, int most) {
    Optional<Region> best = Optional.empty();
    for (int ply = game.size() - 2; ply >= 0; ply--) {
      Optional<Region> larger =
          Region.below(graph, List.of(game.get(ply)), best.isPresent() ? wanted : most);
      if (larger.isEmpty()) {
        // One ply back can be far too much, and yet hold more than the game's own way.
        Optional<Region> beside =
            Region.largestKnownBelow(game.get(ply), wanted).filter(RegionFinder::isWorthwhile);
        return Stream.concat(best.stream(), beside.stream())
            .max(Comparator.comparing(region -> region.positions().size()));
      } else if (ply == 0 || isWorthwhile(larger.get())) {
        best = larger;
      }
    }
    return best;
  }

  static boolean isWorthwhile(Region region) {
    return region.positions().size() >= LEAST_POSITIONS
        && region.positions().stream().anyMatch(position -> region.height(position) >= LEAST_PLIES);
  }

  /** Plays at random. Of a few moves, it takes the first that does not end the game. */
  static List<GraphPosition> game(
      PositionGraph graph, SplitMix64 random, int mostPlies, int movesTried, List<String> played) {
    List<GraphPosition> game = new ArrayList<>(List.of(graph.start()));
    for (GraphPosition here = graph.start(); !here.isOver() && played.size() < mostPlies; ) {
      List<String> moves = RandomPicks.some(here.moveNames(), movesTried, random);
      int tried = 0;
      while (tried + 1 < moves.size() && graph.after(here, moves.get(tried)).isOver()) {
        tried++;
      }
      played.add(moves.get(tried));
      here = graph.after(here, moves.get(tried));
      game.add(here);
    }
    return game;
  }
}
