package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shrinks calls that have no region toward the fewest, the shallowest, and the shortest way to
 * them.
 */
final class TracedShrinker {
  private static final int MOST_CHILDREN = 12;

  private static final Comparator<List<Play.Call>> SMALLER_FIRST =
      Comparator.<List<Play.Call>>comparingInt(List::size)
          .thenComparingInt(calls -> calls.stream().mapToInt(Play.Call::depth).sum())
          .thenComparingInt(calls -> calls.stream().mapToInt(call -> call.moves().count()).sum());

  private TracedShrinker() {}

  /**
   * Makes single edits until none helps. {@code again} runs calls, and returns their failure if it
   * is like the first.
   */
  static OfCalls shrink(
      Rules rules,
      OfCalls seen,
      Trials<Failure> trials,
      Function<List<Play.Call>, Optional<Failure>> again) {
    Set<List<Play.Call>> tried = new HashSet<>();
    OfCalls best = seen;
    while (true) {
      List<Play.Call> now = best.play().calls();
      Optional<Failure> smaller =
          Stream.<Supplier<List<List<Play.Call>>>>of(() -> edits(now), () -> descents(rules, now))
              .flatMap(some -> some.get().stream().sorted(SMALLER_FIRST))
              .filter(
                  calls ->
                      !trials.budget().isOver()
                          && SMALLER_FIRST.compare(calls, now) < 0
                          && tried.add(calls))
              .flatMap(calls -> trials.attempt(() -> again.apply(calls)).stream())
              .filter(found -> SMALLER_FIRST.compare(((OfCalls) found).play().calls(), now) < 0)
              .findFirst();
      if (smaller.isEmpty()) {
        return best;
      }
      best = (OfCalls) smaller.get();
    }
  }

  private static List<List<Play.Call>> edits(List<Play.Call> calls) {
    Play.Call last = calls.get(calls.size() - 1);
    List<List<Play.Call>> edits = new ArrayList<>(List.of(List.of(last)));
    for (int kept = calls.size() / 2; kept > 1; kept /= 2) {
      edits.add(calls.subList(calls.size() - kept, calls.size()));
    }
    // Of the calls that deepen at one position, the deepest mostly does.
    edits.add(
        IntStream.range(0, calls.size())
            .filter(
                place ->
                    place + 1 == calls.size()
                        || !calls.get(place).moves().equals(calls.get(place + 1).moves()))
            .mapToObj(calls::get)
            .toList());
    for (int place = 0; place < calls.size(); place++) {
      List<Play.Call> others = new ArrayList<>(calls);
      Play.Call call = others.remove(place);
      edits.add(place + 1 < calls.size() ? List.copyOf(others) : calls);
      edits.add(List.of(call, last));
      others.add(place, shallower(call.moves(), call));
      edits.add(others);
    }
    edits.add(calls.stream().map(call -> shallower(call.moves(), call)).toList());
    // Most bugs of a table show in any position, and so near the start too.
    int first = calls.stream().mapToInt(call -> call.moves().count()).min().orElse(0);
    Moves longest =
        Collections.max(calls, Comparator.comparingInt(call -> call.moves().count())).moves();
    for (int earlier = first; earlier > 0; earlier /= 2) {
      int less = earlier;
      edits.add(
          calls.stream()
              .map(call -> new Play.Call(longest.first(call.moves().count() - less), call.depth()))
              .toList());
    }
    return edits;
  }

  /** Moves the calls at the last one's position down by a move. */
  private static List<List<Play.Call>> descents(Rules rules, List<Play.Call> calls) {
    Moves root = calls.get(calls.size() - 1).moves();
    return requireNonNull(rules.visit(root, true).choices()).moves().stream()
        .limit(MOST_CHILDREN)
        .map(
            move ->
                calls.stream()
                    .map(
                        call -> call.moves().equals(root) ? shallower(root.then(move), call) : call)
                    .toList())
        .toList();
  }

  private static Play.Call shallower(Moves moves, Play.Call call) {
    return new Play.Call(moves, Math.max(1, call.depth() - 1));
  }
}
