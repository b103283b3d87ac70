package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.kind.StoppedException;
import io.ttfuzz.internal.owngame.explore.CallPlanner;
import io.ttfuzz.internal.owngame.explore.GraphPosition;
import io.ttfuzz.internal.owngame.explore.PositionGraph;
import io.ttfuzz.internal.owngame.explore.Region;
import io.ttfuzz.internal.owngame.explore.TreeSizes;
import io.ttfuzz.internal.owngame.referee.PlayRuling;
import io.ttfuzz.internal.owngame.referee.RegionReferee;
import io.ttfuzz.internal.owngame.rules.Abilities;
import io.ttfuzz.internal.owngame.rules.Answer;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * A region, in which calls are made and judged.
 *
 * @param accidents pairs of positions that share a key by a rare accident
 */
record RegionRunner(Rules rules, RegionReferee referee, List<PositionGraph.Twins> accidents) {
  private static final String COLLIDES =
      "it can meet two positions that share a short key, which can be chance";

  private static final String TOO_DEEP = "it was too deep to be answered in time";
  private static final long NANOS_BEFORE_A_HUGE_CALL = TimeUnit.MILLISECONDS.toNanos(150);

  /** A call, whose moves may be others than those by which its position was first reached. */
  record Placed(Play.Call call, GraphPosition position) {
    static Placed of(CallPlanner.Planned planned) {
      return new Placed(planned.call(), planned.position());
    }
  }

  static RegionRunner of(Rules rules, Region region, List<PositionGraph.Twins> accidents) {
    return new RegionRunner(
        rules, new RegionReferee(region, rules.abilities().convention()), accidents);
  }

  /** Makes calls on a table that starts empty, up to one that has no answer. */
  List<PlayRuling> play(List<Placed> calls) {
    return play(calls, placed -> false);
  }

  /**
   * The same for calls that were made up. Those with a huge tree are only for a search that keeps
   * up, since one without a table would seem to hang.
   */
  List<PlayRuling> playWhileQuick(List<Placed> calls) {
    TreeSizes sizes = new TreeSizes();
    return play(
        calls,
        placed ->
            placed.call().depth() > 1
                && sizes.of(placed.position(), placed.call().depth()) > TreeSizes.USUAL);
  }

  /** Tells whether a shallow call that has a choice gets a move and no value. */
  boolean givesOnlyMoves() {
    return referee.region().positions().stream()
        .filter(position -> position.moveNames().size() > 1)
        .limit(1)
        .flatMap(
            position -> play(List.of(Placed.of(new CallPlanner.Planned(position, 1)))).stream())
        .anyMatch(ruling -> ruling.answer() instanceof Answer.Found found && !found.hasValue());
  }

  private List<PlayRuling> play(List<Placed> calls, Predicate<Placed> isHuge) {
    long nanosOfLast = 0;
    List<PlayRuling> rulings = new ArrayList<>();
    Set<GraphPosition> reachedEarlier = new HashSet<>();
    rules.forget();
    for (int next = 0; next < calls.size() && rules.isRunning(); next++) {
      if (nanosOfLast > NANOS_BEFORE_A_HUGE_CALL && isHuge.test(calls.get(next))) {
        break;
      }
      GraphPosition position = calls.get(next).position();
      Play.Call call = rules.abilities().fitted(calls.get(next).call());
      Answer answer;
      try {
        PositionGraph.requireAlike(rules, position, rules.visit(call.moves(), false));
        long began = System.nanoTime();
        answer = rules.search(call, () -> Region.reachable(List.of(position)).size());
        nanosOfLast = System.nanoTime() - began;
      } catch (StoppedException e) {
        if (rulings.stream().allMatch(ruling -> ruling.flaw() == null)) {
          throw e;
        }
        // A wrong answer is not lost with the end of the run.
        break;
      }
      String excuse =
          answer instanceof Answer.Missing missing
              ? missing.why().reason().isTimeout() && isHuge.test(calls.get(next)) ? TOO_DEEP : null
              : !rules.abilities().allows(call)
                  ? Abilities.NO_STOP
                  : meetsAnAccident(position, reachedEarlier) ? COLLIDES : null;
      rulings.add(
          excuse == null
              ? referee.rule(call, position, answer)
              : PlayRuling.excused(call, position, answer, excuse));
    }
    return rulings;
  }

  /**
   * One of the two is enough if an earlier call may have stored the other. A search may go to any
   * depth.
   */
  private boolean meetsAnAccident(GraphPosition position, Set<GraphPosition> reachedEarlier) {
    Set<GraphPosition> reached =
        accidents.isEmpty() ? Set.of() : Region.reachable(List.of(position));
    reachedEarlier.addAll(reached);
    return accidents.stream()
        .map(twins -> List.of(twins.first(), twins.second()))
        .anyMatch(
            pair -> reachedEarlier.containsAll(pair) && pair.stream().anyMatch(reached::contains));
  }
}
