package io.ttfuzz.internal.owngame.traced;

import static java.util.Objects.requireNonNull;

import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edits of calls that have no region, toward the shallowest and the shortest way to them. */
record PlayEdits(Rules rules) implements CallShrinker.Edits<PlayCalls> {
  private static final int MOST_CHILDREN = 12;

  @Override
  public int[] size(PlayCalls calls) {
    return new int[] {
      calls.all().stream().mapToInt(Play.Call::depth).sum(),
      calls.all().stream().mapToInt(call -> call.moves().count()).sum()
    };
  }

  @Override
  public Stream<PlayCalls> simpler(PlayCalls calls) {
    return Stream.concat(edits(calls.all()).stream(), descents(calls.all()).stream())
        .map(PlayCalls::new)
        .sorted(
            Comparator.comparingInt(PlayCalls::count).thenComparing(this::size, Arrays::compare));
  }

  private static List<List<Play.Call>> edits(List<Play.Call> calls) {
    Play.Call last = calls.get(calls.size() - 1);
    List<List<Play.Call>> edits = new ArrayList<>();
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
              .map(call -> call.at(longest.first(call.moves().count() - less), call.depth()))
              .toList());
    }
    return edits;
  }

  /** Moves the calls at the last one's position down by a move. */
  private List<List<Play.Call>> descents(List<Play.Call> calls) {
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
    return call.at(moves, Math.max(1, call.depth() - 1));
  }
}
