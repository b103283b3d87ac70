package io.ttfuzz.internal.owngame.explore;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.PlayToken;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a region by playing a random game that avoids ending early, and backing up from its end.
 */
public final class RegionFinder {
  private static final int[] SIZES = {200, 400, 700, 1200};

  /** Less than this would pass for a test, and leave a table nothing to do. */
  private static final int LEAST_POSITIONS = 8;

  private static final int LEAST_PLIES = 3;
  private static final int LONGEST_GAME = 1000;

  /** A longer game mostly ends by a rule against going round in circles, which no table keeps. */
  private static final int LONGEST_FOR_A_REGION = 250;

  private static final int MOVES_TRIED = 8;
  private static final int GAMES_TRIED = 8;

  /** Random chess without rules for draws ends in about one game of four. */
  private static final int GAMES_TO_SEE_AN_END = 40;

  private static final int MOVES_QUOTED = 12;

  private final Rules rules;
  private boolean canEnd;

  public RegionFinder(Rules rules) {
    this.rules = rules;
  }

  /** Returns a token's region, if one of a few games ends in one. */
  public Optional<Region> find(PositionGraph graph, PlayToken token) {
    SplitMix64 random = new SplitMix64(token.firstOfRegion().seed());
    int wanted = token.positions() > 0 ? token.positions() : random.pick(SIZES);
    int most = token.positions() > 0 ? wanted : SIZES[SIZES.length - 1];
    Optional<Region> found = Optional.empty();
    for (int games = 0, plies = 0;
        found.isEmpty() && games < GAMES_TRIED && plies < LONGEST_FOR_A_REGION;
        games++) {
      List<Position> game =
          game(graph, random, LONGEST_FOR_A_REGION, MOVES_TRIED, new ArrayList<>());
      plies += game.size();
      if (game.get(game.size() - 1).isOver()) {
        canEnd = true;
        found = backUp(graph, game, wanted, most);
      }
    }
    return found;
  }

  /**
   * Returns the largest region of the wanted size, or else the smallest that is worth its while.
   */
  private static Optional<Region> backUp(
      PositionGraph graph, List<Position> game, int wanted, int most) {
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

  /** Refuses a game that never ends. This may start new graphs. */
  public void requireAnEnd() {
    List<String> played = new ArrayList<>();
    for (int seed = 0; seed < GAMES_TO_SEE_AN_END && !canEnd; seed++) {
      played.clear();
      List<Position> game =
          game(new PositionGraph(rules), new SplitMix64(seed), LONGEST_GAME, 1, played);
      canEnd = game.get(game.size() - 1).isOver();
    }
    if (!canEnd) {
      throw new BadInputException(
          Text.format(
              "the game never ends: none of %d random games was over after %,d moves, such as %s ...; 'moves' must be empty when the game is over",
              GAMES_TO_SEE_AN_END, LONGEST_GAME, new Moves(played).first(MOVES_QUOTED)));
    }
  }

  private static boolean isWorthwhile(Region region) {
    return region.positions().size() >= LEAST_POSITIONS
        && region.height(region.top()) >= LEAST_PLIES;
  }

  /** Plays at random. Of a few moves, it takes the first that does not end the game. */
  private static List<Position> game(
      PositionGraph graph, SplitMix64 random, int mostPlies, int movesTried, List<String> played) {
    List<Position> game = new ArrayList<>(List.of(graph.start()));
    for (Position here = graph.start(); !here.isOver() && played.size() < mostPlies; ) {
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
