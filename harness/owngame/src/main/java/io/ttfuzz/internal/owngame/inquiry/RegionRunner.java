package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.Position;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.referee.Referee;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.List;

/** A region, in which calls are made and judged. */
record RegionRunner(Rules rules, Referee referee, CallPlanner planner) {
  /** A call, whose moves may be others than those by which its position was first reached. */
  record Placed(Play.Call call, Position position) {
    static Placed of(CallPlanner.Planned planned) {
      return new Placed(planned.call(), planned.position());
    }
  }

  static RegionRunner of(Rules rules, Region region) {
    Referee referee = new Referee(region, rules.abilities().convention());
    return new RegionRunner(rules, referee, new CallPlanner(region, referee::plainValue));
  }

  /** Makes calls on a table that starts empty, up to one that has no answer. */
  List<Ruling> play(List<Placed> calls) {
    List<Ruling> rulings = new ArrayList<>();
    rules.forget();
    for (int next = 0; next < calls.size() && rules.isRunning(); next++) {
      Placed placed = calls.get(next);
      PositionGraph.requireAlike(
          rules, placed.position(), rules.visit(placed.call().moves(), false));
      Play.Call call =
          new Play.Call(placed.call().moves(), rules.abilities().depthFor(placed.call().depth()));
      rulings.add(referee.rule(call, placed.position(), rules.search(call.depth())));
    }
    return rulings;
  }

  List<Placed> plan(long seed, int calls) {
    return planner.plan(seed, calls).stream().map(Placed::of).toList();
  }
}
