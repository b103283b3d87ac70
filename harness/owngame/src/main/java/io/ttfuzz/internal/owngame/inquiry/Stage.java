package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.owngame.explore.Atlas;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.Spot;
import io.ttfuzz.internal.owngame.referee.Ruling;
import io.ttfuzz.internal.owngame.referee.Umpire;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.List;

/** A region, in which calls are made and judged. */
record Stage(Rules rules, Umpire umpire, CallPlanner planner) {
  /** A call, whose moves may be others than those by which its position was first reached. */
  record Placed(Play.Call call, Spot spot) {
    static Placed of(CallPlanner.Planned planned) {
      return new Placed(planned.call(), planned.spot());
    }
  }

  static Stage of(Rules rules, Region region) {
    Umpire umpire = new Umpire(region, rules.abilities().convention());
    return new Stage(rules, umpire, new CallPlanner(region, umpire::plainValue));
  }

  /** Makes calls on a table that starts empty, up to one that has no answer. */
  List<Ruling> play(List<Placed> calls) {
    List<Ruling> rulings = new ArrayList<>();
    rules.forget();
    for (int next = 0; next < calls.size() && rules.isRunning(); next++) {
      Placed placed = calls.get(next);
      Atlas.requireAlike(rules, placed.spot(), rules.visit(placed.call().moves(), false));
      rulings.add(umpire.rule(placed.call(), placed.spot(), rules.search(placed.call().depth())));
    }
    return rulings;
  }

  List<Placed> plan(long seed, int calls) {
    return planner.plan(seed, calls).stream().map(Placed::of).toList();
  }
}
