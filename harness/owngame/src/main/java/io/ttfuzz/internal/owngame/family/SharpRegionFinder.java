package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.GrowingRegion;
import io.ttfuzz.internal.owngame.explore.LongGames;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the region of a token of p2. It leaves a blunt one as soon as that shows, and tries another
 * game.
 */
final class SharpRegionFinder {
  private static final int[] SIZES = {150, 250, 400, 600};
  private static final int LARGEST = 1200;

  /** A region is first looked at when it has so many positions. */
  private static final int FIRST_LOOK = 60;

  /** How many real choices it then needs in each game. The last ones are taken as they are. */
  private static final int[] CHOICES_NEEDED = {
    3, 3, 3, 3, 3, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0
  };

  private static final int REGIONS_TRIED_FOR_BOUNDS = 2;
  private static final int REGIONS_TRIED = 8;
  private static final int ENOUGH_FOR_BOUNDS = 3;

  private final PositionGraph graph;
  private final PlayToken token;
  private final SplitMix64 random;
  private @Nullable RegionReferee best;
  private List<SharpCases.Case> sharp = List.of();
  private boolean sawAnEnd;

  SharpRegionFinder(PositionGraph graph, PlayToken token) {
    this.graph = graph;
    this.token = token;
    random = new SplitMix64(token.seed());
  }

  boolean sawAnEnd() {
    return sawAnEnd;
  }

  Optional<RegionCases> find() {
    LongGames games = new LongGames(graph, random);
    int size = token.positions() > 0 ? token.positions() : random.pick(SIZES);
    int regions = 0;
    for (int tried = 0; tried < CHOICES_NEEDED.length && !isDone(regions); tried++) {
      Optional<List<GraphPosition>> game = games.next();
      if (game.isEmpty()) {
        break;
      }
      sawAnEnd = true;
      GrowingRegion growing = new GrowingRegion(graph, game.get(), random);
      Optional<Region> region = growing.upTo(Math.min(size, FIRST_LOOK));
      if (region.isPresent()
          && (!token.isScreened()
              || growing.pliesLeft() <= 2
              || realChoices(region.get()) >= CHOICES_NEEDED[tried])) {
        region = growing.upTo(size);
        // It may well be that the whole game fits.
        region =
            token.positions() == 0 && growing.pliesLeft() <= 2 + game.get().size() / 4
                ? growing.upTo(LARGEST)
                : region;
        regions += region.filter(this::consider).isPresent() ? 1 : 0;
      }
    }
    return Optional.ofNullable(best).map(referee -> new ScreenedRegion(referee, token, sharp));
  }

  private boolean isDone(int regions) {
    return best != null
        && (!token.isScreened()
            || best.region().top().equals(graph.start())
            || forBounds(sharp) >= ENOUGH_FOR_BOUNDS
            || regions >= (sharp.isEmpty() ? REGIONS_TRIED : REGIONS_TRIED_FOR_BOUNDS));
  }

  /** Keeps a region if it is the best so far, and tells whether it is one at all. */
  private boolean consider(Region region) {
    if (!region.top().equals(graph.start()) && !RegionFinder.isWorthwhile(region)) {
      return false;
    }
    RegionReferee referee = new RegionReferee(region, graph.convention());
    List<SharpCases.Case> cases =
        token.isScreened()
            ? SharpCases.in(referee, token, random, ScreenedRegion.MOST_SHARP)
            : List.of();
    if (best == null
        || forBounds(cases) + cases.size() > forBounds(sharp) + sharp.size()
        || region.top().equals(graph.start())) {
      best = referee;
      sharp = cases;
    }
    return true;
  }

  private static long forBounds(List<SharpCases.Case> cases) {
    return cases.stream().filter(SharpCases.Case::catchesABound).count();
  }

  /**
   * Counts the positions in which it matters which move is made, and none ends the game. Where a
   * win is at hand or all is even, a table has nothing to get wrong.
   */
  private long realChoices(Region region) {
    RegionReferee referee = new RegionReferee(region, graph.convention());
    return region.positions().stream()
        .filter(position -> position.children().stream().noneMatch(GraphPosition::isOver))
        .filter(
            position ->
                position.children().stream()
                        .map(
                            child ->
                                referee.plainValueAfter(position, child, region.height(position)))
                        .distinct()
                        .count()
                    > 1)
        .count();
  }
}
