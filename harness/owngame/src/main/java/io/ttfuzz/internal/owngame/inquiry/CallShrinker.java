package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.Spot;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shrinks toward the fewest calls, the least that is left of the game, and the lowest depths. */
final class CallShrinker {
  /**
   * How surely a case must fail. Many searches shuffle their moves.
   *
   * @param passesPerFailure how many passes each failure, and the start, excuses
   */
  record Odds(int failures, int passesPerFailure) {
    static final Odds ONCE = new Odds(1, 0);
    static final Odds ALWAYS = new Odds(8, 0);
    static final Odds OFTEN = new Odds(4, 3);
  }

  private static final int FRESH_TRIES = 80;
  private static final int FRESH_CALLS = 8;
  private static final int PLIES_ABOVE = 4;

  private record Size(int calls, int positions, int depths) {}

  private static final Comparator<Size> SMALLER_FIRST =
      Comparator.comparingInt(Size::calls)
          .thenComparingInt(Size::positions)
          .thenComparingInt(Size::depths);

  private final Stage stage;
  private final Odds odds;
  private final BooleanSupplier cancelled;
  private final Set<List<Stage.Placed>> tried = new HashSet<>();
  private List<Stage.Placed> best;
  private Fault fault;

  CallShrinker(
      Stage stage, List<Stage.Placed> calls, Fault seen, Odds odds, BooleanSupplier cancelled) {
    this.stage = stage;
    this.odds = odds;
    this.cancelled = cancelled;
    best = calls;
    fault = seen;
  }

  Fault best() {
    return fault;
  }

  /** Tells whether the best case so far fails as surely as a smaller one would have to. */
  boolean repeats() {
    return failsBy(odds, best);
  }

  /** Makes single edits until none helps. */
  CallShrinker edit() {
    for (boolean helped = true; helped; ) {
      Size now = size(best);
      helped =
          edits().stream()
              .map(calls -> Map.entry(calls, size(calls)))
              .filter(edit -> SMALLER_FIRST.compare(edit.getValue(), now) < 0)
              .sorted(Map.Entry.comparingByValue(SMALLER_FIRST))
              .anyMatch(edit -> tried.add(edit.getKey()) && failsBy(odds, edit.getKey()));
    }
    return this;
  }

  /** Tries new calls in smaller parts of the region, which no edit may lead to. */
  CallShrinker explore() {
    SplitMix64 random = new SplitMix64(0);
    Map<Spot, Integer> sizes = new LinkedHashMap<>();
    stage.umpire().region().spots().stream()
        .filter(spot -> !spot.isOver())
        .forEach(spot -> sizes.put(spot, Region.reachable(List.of(spot)).size()));
    for (int tries = 0; tries < FRESH_TRIES && !cancelled.getAsBoolean(); tries++) {
      int now = size(best).positions();
      List<Spot> smaller =
          sizes.entrySet().stream()
              .filter(each -> each.getValue() < now)
              .sorted(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .toList();
      if (smaller.isEmpty()) {
        break;
      }
      // Most positions have next to nothing below them, and a failure is likeliest in the largest.
      Spot top =
          smaller.get(smaller.size() - 1 - random.below(1 + random.below(1 + smaller.size() / 4)));
      List<Stage.Placed> fresh =
          new CallPlanner(Region.from(List.of(top)), stage.umpire()::plainValue)
              .plan(random.next(), best.size() == 1 ? 1 : FRESH_CALLS).stream()
                  .map(Stage.Placed::of)
                  .toList();
      CallShrinker other = new CallShrinker(stage, fresh, fault, odds, cancelled);
      if (other.failsBy(Odds.ONCE, fresh)
          && other.repeats()
          && SMALLER_FIRST.compare(size(other.edit().best), size(best)) < 0) {
        best = other.best;
        fault = other.fault;
      }
    }
    return this;
  }

  private List<List<Stage.Placed>> edits() {
    Stage.Placed last = best.get(best.size() - 1);
    List<List<Stage.Placed>> edits = new ArrayList<>(List.of(List.of(last)));
    for (int earlier = 0; earlier + 1 < best.size(); earlier++) {
      List<Stage.Placed> others = new ArrayList<>(best);
      edits.add(List.of(others.remove(earlier), last));
      edits.add(others);
    }
    // An earlier call often matters only for what it leaves at the last one's position.
    Set<Spot> above = Set.of(last.spot());
    for (int plies = 1; plies <= PLIES_ABOVE && best.size() == 2; plies++) {
      above =
          above.stream()
              .flatMap(spot -> stage.umpire().region().parents(spot).stream())
              .collect(Collectors.toCollection(LinkedHashSet::new));
      for (Spot spot : above) {
        edits.add(List.of(at(spot, last.call().depth() + plies), last));
      }
    }
    for (Spot spot : best.stream().map(Stage.Placed::spot).distinct().toList()) {
      for (Spot child : spot.children().stream().filter(each -> !each.isOver()).toList()) {
        for (int less : List.of(1, 0)) {
          edits.add(
              best.stream()
                  .map(
                      call ->
                          call.spot().equals(spot) ? at(child, call.call().depth() - less) : call)
                  .toList());
        }
      }
    }
    edits.add(best.stream().map(CallShrinker::shallower).toList());
    for (int lowered = 0; lowered < best.size(); lowered++) {
      List<Stage.Placed> calls = new ArrayList<>(best);
      calls.set(lowered, shallower(best.get(lowered)));
      edits.add(calls);
    }
    return edits;
  }

  /** Takes a case as the best if it fails surely enough, up to the call that fails first. */
  private boolean failsBy(Odds needed, List<Stage.Placed> candidate) {
    List<Stage.Placed> calls = candidate;
    int failures = 0;
    for (int passes = 0;
        passes <= (failures + 1) * needed.passesPerFailure() && !cancelled.getAsBoolean(); ) {
      List<Ruling> rulings = stage.play(calls);
      OptionalInt failing =
          IntStream.range(failures == 0 ? 0 : calls.size() - 1, rulings.size())
              .filter(call -> rulings.get(call).has(fault.signature()))
              .findFirst();
      if (failing.isEmpty()) {
        passes++;
        continue;
      }
      calls = calls.subList(0, failing.getAsInt() + 1);
      if (++failures == needed.failures()) {
        best = calls;
        fault = Fault.OfSearch.endingWith(rulings.subList(0, calls.size()));
        return true;
      }
    }
    return false;
  }

  private static Stage.Placed shallower(Stage.Placed placed) {
    return new Stage.Placed(
        new Play.Call(placed.call().moves(), Math.max(1, placed.call().depth() - 1)),
        placed.spot());
  }

  private static Stage.Placed at(Spot spot, int depth) {
    return new Stage.Placed(new Play.Call(spot.moves, Math.max(1, depth)), spot);
  }

  private static Size size(List<Stage.Placed> calls) {
    return new Size(
        calls.size(),
        Region.reachable(calls.stream().map(Stage.Placed::spot).toList()).size(),
        calls.stream().mapToInt(placed -> placed.call().depth()).sum());
  }
}
