package io.ttfuzz.internal.owngame.planted;

import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Runs every planted search on cases of one region, which costs the user's program nothing. A case
 * is sharp if one of them fails on it.
 */
public final class PlantedSearches {
  /** A planted search that has failed. */
  public record Catch(PlantedBug bug, Shape shape) {}

  /** A call, and what is judged of its answer. */
  public record Call(GraphPosition position, int depth, boolean judgesValue, boolean judgesMove) {}

  private final RegionReferee referee;
  private final NumberedRegion region;
  private final PlantedSearch search;

  public PlantedSearches(RegionReferee referee) {
    this.referee = referee;
    region = new NumberedRegion(referee);
    search = new PlantedSearch(region);
  }

  /** Returns the searches that get some call worse than a tolerated verdict. */
  public Set<Catch> run(List<Call> calls, Verdict tolerated) {
    Set<Catch> catches = new HashSet<>();
    for (PlantedBug bug : PlantedBug.values()) {
      for (Shape shape : Shape.values()) {
        search.begin(shape, bug);
        if (calls.stream().anyMatch(call -> fails(call, tolerated))) {
          catches.add(new Catch(bug, shape));
        }
      }
    }
    return catches;
  }

  /** Tells whether one search gets the last of some calls wrong. */
  public boolean lastFails(List<Call> calls, PlantedBug bug, Shape shape) {
    search.begin(shape, bug);
    calls
        .subList(0, calls.size() - 1)
        .forEach(call -> search.call(region.number(call.position()), call.depth()));
    return fails(calls.get(calls.size() - 1), Verdict.WITNESSED);
  }

  private boolean fails(Call call, Verdict tolerated) {
    int value = search.call(region.number(call.position()), call.depth());
    return (call.judgesValue()
            && referee.ofValue(call.position(), call.depth(), value).worseThan(tolerated))
        || (call.judgesMove()
            && referee
                .ofMoveAlone(call.position(), call.depth(), search.rootMove())
                .worseThan(tolerated));
  }

  /** Returns how many nodes a sound search visits in a case. */
  public int visits(List<CallPlanner.Planned> calls) {
    search.begin(Shape.OWN_ROOT, null);
    calls.forEach(call -> search.call(region.number(call.position()), call.depth()));
    return search.visits();
  }

  /**
   * Returns the searches that a bug would answer wrongly from what some calls leave in the table.
   */
  public List<CallPlanner.Planned> misled(
      List<CallPlanner.Planned> calls, PlantedBug bug, Shape shape) {
    search.begin(shape, null);
    calls.forEach(call -> search.call(region.number(call.position()), call.depth()));
    List<CallPlanner.Planned> misled = new ArrayList<>();
    for (PlantedSearch.Entry entry : search.entries()) {
      GraphPosition position = region.positions.get(entry.node());
      int depth = entry.depth() + (bug == PlantedBug.TOO_SHALLOW ? 1 : 0);
      boolean isMisread =
          switch (bug) {
            case LOWER_AS_EXACT -> entry.isLower();
            case UPPER_AS_EXACT -> entry.isUpper();
            case OPPOSITE_BOUND -> entry.isLower() || entry.isUpper();
            case TIE_AS_EXACT -> entry.isTie();
            case TOO_SHALLOW -> !entry.isLower() && !entry.isUpper();
          };
      if (isMisread
          && referee.ofValue(position, depth, entry.value()).worseThan(Verdict.WITNESSED)) {
        misled.add(new CallPlanner.Planned(position, depth));
      }
    }
    return misled;
  }
}
