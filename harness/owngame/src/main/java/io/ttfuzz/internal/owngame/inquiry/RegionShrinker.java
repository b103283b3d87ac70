package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shrinks toward the fewest calls, the least that is left of the game, and the lowest depths. */
public final class RegionShrinker {

  private static final int FRESH_TRIES = 80;
  private static final int FRESH_CALLS = 8;
  private static final int PLIES_ABOVE = 4;

  private record Size(int calls, int positions, int depths) {}

  private static final Comparator<Size> SMALLER_FIRST =
      Comparator.comparingInt(Size::calls)
          .thenComparingInt(Size::positions)
          .thenComparingInt(Size::depths);

  private final RegionRunner runner;
  private final Trials<PlayFailure> trials;
  private final Set<List<RegionRunner.Placed>> tried = new HashSet<>();
  private List<RegionRunner.Placed> best;
  private PlayFailure failure;

  private RegionShrinker(
      RegionRunner runner,
      List<RegionRunner.Placed> calls,
      PlayFailure seen,
      Trials<PlayFailure> trials) {
    this.runner = runner;
    this.trials = trials;
    best = calls;
    failure = seen;
  }

  public static PlayFailure shrink(Adapter adapter, PlayFailure seen, Trials<PlayFailure> trials) {
    RegionCache.Located located = adapter.regions().locate(seen.play().calls());
    if (located.runner() == null) {
      return seen;
    }
    RegionShrinker edited =
        new RegionShrinker(located.runner(), located.calls(), seen, trials).edit();
    return trials.isRough() || seen.endsProcess() ? edited.failure : edited.explore().failure;
  }

  /** Makes single edits until none helps. */
  private RegionShrinker edit() {
    for (boolean helped = true; helped; ) {
      Size now = size(best);
      helped =
          edits().stream()
              .map(calls -> Map.entry(calls, size(calls)))
              .filter(edit -> SMALLER_FIRST.compare(edit.getValue(), now) < 0)
              .sorted(Map.Entry.comparingByValue(SMALLER_FIRST))
              .anyMatch(edit -> tried.add(edit.getKey()) && adopt(edit.getKey()));
    }
    return this;
  }

  /** Tries new calls in smaller parts of the region, which no edit may lead to. */
  private RegionShrinker explore() {
    SplitMix64 random = new SplitMix64(0);
    Map<GraphPosition, Integer> sizes = new LinkedHashMap<>();
    runner.referee().region().positions().stream()
        .filter(position -> !position.isOver())
        .forEach(position -> sizes.put(position, Region.reachable(List.of(position)).size()));
    for (int tries = 0; tries < FRESH_TRIES && !trials.budget().isOver(); tries++) {
      int now = size(best).positions();
      List<GraphPosition> smaller =
          sizes.entrySet().stream()
              .filter(each -> each.getValue() < now)
              .sorted(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .toList();
      if (smaller.isEmpty()) {
        break;
      }
      // Most positions have next to nothing below them, and a failure is likeliest in the largest.
      GraphPosition top =
          smaller.get(smaller.size() - 1 - random.below(1 + random.below(1 + smaller.size() / 4)));
      List<RegionRunner.Placed> fresh =
          new CallPlanner(Region.from(List.of(top)), runner.referee()::plainValue)
              .plan(random.next(), best.size() == 1 ? 1 : FRESH_CALLS).stream()
                  .map(RegionRunner.Placed::of)
                  .toList();
      RegionShrinker other = new RegionShrinker(runner, fresh, failure, trials);
      if (other.adopt(fresh) && SMALLER_FIRST.compare(size(other.edit().best), size(best)) < 0) {
        best = other.best;
        failure = other.failure;
      }
    }
    return this;
  }

  private List<List<RegionRunner.Placed>> edits() {
    RegionRunner.Placed last = best.get(best.size() - 1);
    List<List<RegionRunner.Placed>> edits = new ArrayList<>(List.of(List.of(last)));
    for (int earlier = 0; earlier + 1 < best.size(); earlier++) {
      List<RegionRunner.Placed> others = new ArrayList<>(best);
      edits.add(List.of(others.remove(earlier), last));
      edits.add(others);
    }
    // An earlier call often matters only for what it leaves at the last one's position.
    Set<GraphPosition> above = Set.of(last.position());
    for (int plies = 1; plies <= PLIES_ABOVE && best.size() == 2; plies++) {
      above =
          above.stream()
              .flatMap(position -> runner.referee().region().parents(position).stream())
              .collect(Collectors.toCollection(LinkedHashSet::new));
      for (GraphPosition position : above) {
        edits.add(List.of(at(position, last.call().depth() + plies), last));
      }
    }
    for (GraphPosition position :
        best.stream().map(RegionRunner.Placed::position).distinct().toList()) {
      for (GraphPosition child :
          position.children().stream().filter(each -> !each.isOver()).toList()) {
        for (int less : List.of(1, 0)) {
          edits.add(
              best.stream()
                  .map(
                      call ->
                          call.position().equals(position)
                              ? new RegionRunner.Placed(
                                  call.call()
                                      .at(child.moves, Math.max(1, call.call().depth() - less)),
                                  child)
                              : call)
                  .toList());
        }
      }
    }
    edits.add(best.stream().map(RegionShrinker::shallower).toList());
    for (int lowered = 0; lowered < best.size(); lowered++) {
      List<RegionRunner.Placed> calls = new ArrayList<>(best);
      calls.set(lowered, shallower(best.get(lowered)));
      edits.add(calls);
    }
    return edits;
  }

  /** Takes a case as the best if it fails surely enough, up to the call that fails first. */
  private boolean adopt(List<RegionRunner.Placed> candidate) {
    Optional<PlayFailure> found =
        trials.attempt(
            () -> {
              List<PlayRuling> rulings = runner.play(candidate);
              return IntStream.range(0, rulings.size())
                  .filter(call -> rulings.get(call).has(failure.signature()))
                  .mapToObj(
                      call ->
                          rulings.stream().limit(call + 1).map(PlayResult.CallStep::of).toList())
                  .findFirst()
                  .flatMap(PlayFailure.OfSearch::endingWith);
            });
    if (found.isPresent()) {
      failure = found.get();
      best = candidate.subList(0, failure.play().steps());
    }
    return found.isPresent();
  }

  private static RegionRunner.Placed shallower(RegionRunner.Placed placed) {
    return new RegionRunner.Placed(
        placed.call().at(placed.call().moves(), Math.max(1, placed.call().depth() - 1)),
        placed.position());
  }

  private static RegionRunner.Placed at(GraphPosition position, int depth) {
    return new RegionRunner.Placed(new Play.Call(position.moves, Math.max(1, depth)), position);
  }

  private static Size size(List<RegionRunner.Placed> calls) {
    return new Size(
        calls.size(),
        Region.reachable(calls.stream().map(RegionRunner.Placed::position).toList()).size(),
        calls.stream().mapToInt(placed -> placed.call().depth()).sum());
  }
}
