package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.RandomPicks;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.TreeSizes;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The cases of a region in the family p2. Most are sharp. The others are left unscreened, for the
 * bugs that nobody has planted.
 */
final class ScreenedRegion implements RegionCases {
  static final int MOST_SHARP = 10;

  private static final int PLACES_PER_UNSCREENED = 4;
  private static final int PLACE_OF_DEEP_CASE = 7;
  private static final int PLACE_OF_AUDIT = 11;
  private static final int MOST_UNSCREENED_CALLS = 6;
  private static final int DEEPEST = 40;

  /**
   * From one call of the deep case to the next, the tree grows at most so many times, or by a ply.
   */
  private static final int GROWTH = 9;

  private final RegionReferee referee;
  private final PlayToken token;
  private final List<SharpCases.Case> sharp;
  private final GraphPosition tallest;

  ScreenedRegion(RegionReferee referee, PlayToken token, List<SharpCases.Case> sharp) {
    this.referee = referee;
    this.token = token;
    this.sharp = sharp;
    tallest =
        Collections.max(
            referee.region().positions(), Comparator.comparing(referee.region()::height));
  }

  @Override
  public boolean isForTheKey(int place) {
    return place == PLACE_OF_AUDIT;
  }

  @Override
  public RegionReferee referee() {
    return referee;
  }

  @Override
  public List<CallPlanner.Planned> calls(int place) {
    int rank = place - place / PLACES_PER_UNSCREENED;
    if (place % PLACES_PER_UNSCREENED != PLACES_PER_UNSCREENED - 1 && rank < sharp.size()) {
      return sharp.get(rank).calls();
    }
    List<CallPlanner.Planned> deep =
        place == PLACE_OF_DEEP_CASE && token.calls() == 0 ? deepening() : List.of();
    return deep.size() > 1 ? deep : unscreened(new SplitMix64(token.at(place).seed()));
  }

  private List<CallPlanner.Planned> unscreened(SplitMix64 random) {
    Region region = referee.region();
    GraphPosition top = RandomPicks.any(region.positions(), random);
    while (!region.parents(top).isEmpty() && (top.isOver() || !random.oneIn(8))) {
      top = RandomPicks.any(region.parents(top), random);
    }
    return new CallPlanner(Region.from(List.of(top)), referee::plainValue)
        .plan(
            random.next(),
            token.calls() > 0 ? token.calls() : random.between(1, MOST_UNSCREENED_CALLS));
  }

  /**
   * Goes on from the usual depths in small steps, so that a search that cannot keep up shows that
   * in time.
   */
  private List<CallPlanner.Planned> deepening() {
    TreeSizes sizes = new TreeSizes();
    int deepest = Math.min(DEEPEST, referee.region().height(tallest));
    List<CallPlanner.Planned> calls = new ArrayList<>();
    int depth = sizes.usualDepth(tallest, deepest);
    for (calls.add(new CallPlanner.Planned(tallest, depth));
        depth < deepest;
        calls.add(new CallPlanner.Planned(tallest, depth))) {
      long size = sizes.of(tallest, depth++);
      while (depth < deepest && sizes.of(tallest, depth + 1) / GROWTH <= size) {
        depth++;
      }
    }
    return calls;
  }
}
