package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.driver.CallShrinker;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The edits that need no rules. Every earlier position of a game is a legal one. */
final class GameCallEdits implements CallShrinker.Edits<GameCalls> {
  @Override
  public int[] size(GameCalls calls) {
    return new int[] {
      calls.setup().size(),
      calls.all().stream().mapToInt(call -> call.moves().size()).sum(),
      calls.all().stream().mapToInt(GameCall::depth).sum()
    };
  }

  @Override
  public Stream<GameCalls> simpler(GameCalls calls) {
    List<GameCalls> simpler = new ArrayList<>(List.of(calls.withoutMultiPv()));
    for (int plies = calls.size().nodes(); plies > 0; plies /= 2) {
      int less = plies;
      simpler.add(calls.with(calls.all().stream().map(call -> call.earlier(less)).toList()));
    }
    for (int place = 0; place < calls.count(); place++) {
      GameCall call = calls.all().get(place);
      for (int depth : new int[] {1, call.depth() / 2, call.depth() - 2, call.depth() - 1}) {
        List<GameCall> edited = new ArrayList<>(calls.all());
        edited.set(place, depth > 0 ? call.limitedTo(depth, call.otherLimits()) : call);
        simpler.add(calls.with(edited));
      }
    }
    return simpler.stream();
  }
}
