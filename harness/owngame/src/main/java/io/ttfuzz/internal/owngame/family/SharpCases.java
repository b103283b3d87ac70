package io.ttfuzz.internal.owngame.family;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.RandomPicks;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.TreeSizes;
import io.ttfuzz.internal.owngame.planted.PlantedBug;
import io.ttfuzz.internal.owngame.planted.PlantedSearches;
import io.ttfuzz.internal.owngame.planted.Shape;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes up many cases in a region, and puts first those on which the most planted searches fail for
 * the least work.
 */
final class SharpCases {
  private static final int CANDIDATES = 400;
  private static final int MOST_CALLS = 5;
  private static final int MOST_VISITS_OF_FIRST_CALL = 200;
  private static final int SEARCHES_TRIED = 16;
  private static final int ENTRIES_TRIED = 6;
  private static final int[] PLIES_ABOVE = {0, 1, 1, 1, 1, 2, 2, 3};

  /** What any case costs the user's program beside its nodes, in nodes. */
  private static final int VISITS_OF_A_CASE = 200;

  /** Nearly any case catches a bug of the depth, so that counts for so many times less. */
  private static final int EASE_OF_DEPTHS = 4;

  record Case(List<CallPlanner.Planned> calls, Set<PlantedSearches.Catch> catches, int visits) {
    boolean catchesABound() {
      return catches.stream().anyMatch(each -> each.bug() != PlantedBug.TOO_SHALLOW);
    }

    /**
     * A search counts for less each time that an earlier case has caught it, so that the cases
     * differ.
     */
    private long worth(Map<PlantedSearches.Catch, Integer> caught) {
      long worth = 0;
      for (PlantedSearches.Catch search : catches) {
        worth +=
            ((1L << 48) >> (2 * caught.getOrDefault(search, 0)))
                / (search.bug() == PlantedBug.TOO_SHALLOW ? EASE_OF_DEPTHS : 1);
      }
      return worth / (VISITS_OF_A_CASE + visits);
    }
  }

  private final Region region;
  private final PlantedSearches planted;
  private final PlayToken token;
  private final SplitMix64 random;
  private final TreeSizes sizes = new TreeSizes();
  private final List<GraphPosition> going;

  private SharpCases(RegionReferee referee, PlayToken token, SplitMix64 random) {
    region = referee.region();
    planted = new PlantedSearches(referee);
    this.token = token;
    this.random = random;
    going = region.positions().stream().filter(position -> !position.isOver()).toList();
  }

  /** Returns up to so many sharp cases, no two of them alike. */
  static List<Case> in(RegionReferee referee, PlayToken token, SplitMix64 random, int most) {
    SharpCases maker = new SharpCases(referee, token, random);
    return bestFirst(
        Stream.generate(maker::candidate)
            .limit(CANDIDATES)
            .distinct()
            .map(maker::measured)
            .filter(each -> !each.catches().isEmpty())
            .toList(),
        most);
  }

  private static List<Case> bestFirst(List<Case> sharp, int most) {
    List<Case> left = new ArrayList<>(sharp);
    List<Case> chosen = new ArrayList<>();
    Map<PlantedSearches.Catch, Integer> caught = new HashMap<>();
    while (chosen.size() < most && !left.isEmpty()) {
      Case best = Collections.max(left, Comparator.comparingLong(each -> each.worth(caught)));
      left.remove(best);
      chosen.add(best);
      best.catches().forEach(search -> caught.merge(search, 1, Integer::sum));
    }
    return chosen;
  }

  private Case measured(List<CallPlanner.Planned> calls) {
    return new Case(calls, planted.run(judged(calls), Verdict.WITNESSED), planted.visits(calls));
  }

  /**
   * One call fills the table, and the others ask for what some planted search takes from it
   * wrongly.
   */
  private List<CallPlanner.Planned> candidate() {
    List<CallPlanner.Planned> calls = new ArrayList<>(List.of(firstCall()));
    int wanted = token.calls() > 0 ? token.calls() : MOST_CALLS;
    for (int tries = 0; tries < SEARCHES_TRIED && calls.size() < wanted; tries++) {
      addProbe(
          calls,
          RandomPicks.any(List.of(PlantedBug.values()), random),
          RandomPicks.any(List.of(Shape.values()), random));
    }
    while (calls.size() < token.calls()) {
      calls.add(firstCall());
    }
    return calls;
  }

  private void addProbe(List<CallPlanner.Planned> calls, PlantedBug bug, Shape shape) {
    if (bug == PlantedBug.TOO_SHALLOW && !random.oneIn(EASE_OF_DEPTHS)) {
      return;
    }
    for (CallPlanner.Planned entry :
        RandomPicks.some(planted.misled(calls, bug, shape), ENTRIES_TRIED, random)) {
      // A root mostly takes nothing from the table, so the call is better made above the entry.
      CallPlanner.Planned probe = above(entry, random.pick(PLIES_ABOVE));
      calls.add(probe);
      if (calls.indexOf(probe) == calls.size() - 1
          && planted.lastFails(judged(calls), bug, shape)) {
        return;
      }
      calls.remove(calls.size() - 1);
    }
  }

  private List<PlantedSearches.Call> judged(List<CallPlanner.Planned> calls) {
    return calls.stream()
        .map(
            call ->
                new PlantedSearches.Call(
                    call.position(), call.depth(), !token.isForMoves(), token.isForMoves()))
        .toList();
  }

  private CallPlanner.Planned firstCall() {
    GraphPosition position =
        above(new CallPlanner.Planned(RandomPicks.any(going, random), 1), random.between(1, 6))
            .position();
    int height = region.height(position);
    CallPlanner.Planned call =
        fitted(position, Math.max(random.between(1, height), random.between(1, height)));
    for (int depth = call.depth() - 1;
        depth > 0 && planted.visits(List.of(call)) > MOST_VISITS_OF_FIRST_CALL;
        depth--) {
      call = fitted(position, depth);
    }
    return call;
  }

  private CallPlanner.Planned above(CallPlanner.Planned call, int plies) {
    List<GraphPosition> parents = region.parents(call.position());
    return plies == 0 || parents.isEmpty()
        ? fitted(call.position(), call.depth())
        : above(
            new CallPlanner.Planned(RandomPicks.any(parents, random), call.depth() + 1), plies - 1);
  }

  private CallPlanner.Planned fitted(GraphPosition position, int wanted) {
    int depth = sizes.usualDepth(position, wanted);
    return new CallPlanner.Planned(
        position, token.isForEvenDepths() ? Math.max(2, depth - depth % 2) : depth);
  }
}
