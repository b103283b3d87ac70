package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.traces.LiveTrace;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Stops a call where a wrong entry may be left in the table, and makes the same call again to meet
 * it. One such place is inside a search with an unusual window, such as ProbCut's, whose store is
 * easily left unguarded. Another is just after a search that left a move out, before its node can
 * write over what that stored.
 */
public final class AimedStops implements TraceReader.Listener {
  private static final int TRIES_INSIDE = 4;
  private static final int TRIES_AFTER = 2;
  private static final int LEAST_NODES = 3;
  private static final int BYTES_IN_THE_PIPE = 70_000;

  /** Nodes from a first to before a last. A higher rank is likelier to leave a wrong entry. */
  private record Target(int from, int to, int rank) {}

  private final TraceJudge judge;
  private final Script script;
  private final UciReferee referee;
  private final List<Played> all = new ArrayList<>();
  private final List<Target> inside = new ArrayList<>();
  private final List<Target> after = new ArrayList<>();

  /** Where the partial search of an open node ended, by the number of that node. */
  private final Map<Integer, Target> partials = new HashMap<>();

  private int firstNode = Integer.MAX_VALUE;
  private int entered;

  private AimedStops(TraceJudge judge, Script script, UciReferee referee) {
    this.judge = judge;
    this.script = script;
    this.referee = referee;
  }

  /** Plays a script of one call, and then the tries, up to one that fails. */
  public static List<Played> play(
      TraceJudge judge, Script script, UciReferee referee, Runnable meanwhile) {
    AimedStops stops = new AimedStops(judge, script, referee);
    stops.all.add(judge.play(script, referee, meanwhile, stops));
    stops.tryBest(stops.after, TRIES_AFTER);
    stops.tryBest(stops.inside, TRIES_INSIDE);
    return stops.all;
  }

  @Override
  public void left(Node node) {
    entered = Math.max(entered, node.number + 1);
    firstNode = Math.min(firstNode, node.number);
    Node outer = node.outer;
    Target partial = partials.isEmpty() ? null : partials.remove(node.number);
    if (outer == null || node.mark == Node.Mark.STOPPED) {
      return;
    } else if (partial != null && entered - partial.from() >= LEAST_NODES) {
      after.add(new Target(partial.from(), entered, partial.rank()));
    } else if (node.parent() == null
        && node.mark == Node.Mark.PARTIAL
        && outer.beta - outer.alpha <= 1) {
      // Only a value below the node's own can be told from what is true.
      partials.put(
          outer.number,
          new Target(
              entered,
              entered,
              node.value <= node.enterAlpha && node.value <= outer.alpha ? 1 : 0));
    }
    if (entered - node.number < LEAST_NODES) {
      return;
    } else if (node.parent() != null && -node.enterBeta >= outer.enterBeta) {
      // A search that gives up mostly returns 0. That does harm where it cuts off and the true
      // value would not.
      inside.add(
          new Target(
              node.number,
              entered,
              1 + (node.enterBeta > 0 ? 2 : 0) + (node.value >= node.enterBeta ? 1 : 0)));
    } else if (node.parent() == null
        && (node.enterAlpha != outer.enterAlpha || node.enterBeta != outer.enterBeta)) {
      inside.add(new Target(node.number, entered, 0));
    }
  }

  private void tryBest(List<Target> targets, int tries) {
    LiveTrace trace = judge.examiner().engine().trace();
    long ahead =
        judge.stopsAtNodes()
            ? 0
            : BYTES_IN_THE_PIPE / Math.max(1, trace.bytes() / Math.max(1, trace.nodes()));
    Iterator<Target> best =
        targets.stream()
            .sorted(
                Comparator.comparingInt(Target::rank)
                    .thenComparingInt(target -> target.to() - target.from())
                    .reversed())
            .iterator();
    Target target = null;
    // The engine's own count, or ours, at the last stop, and how many nodes the trace then had.
    long limit = 0;
    long reached = 0;
    for (int left = tries;
        left > 0
            && all.get(all.size() - 1).traceFailures().isEmpty()
            && (target != null || best.hasNext());
        left--) {
      target = target == null ? best.next() : target;
      long wanted = ((long) target.from() + target.to()) / 2 - firstNode;
      limit =
          Math.max(
              1,
              limit == 0
                  ? wanted - ahead
                  : judge.stopsAtNodes()
                      ? limit * wanted / Math.max(1, reached)
                      : limit + wanted - reached);
      reached = stopAndRepeat(limit, wanted / 2 + 1000);
      target =
          reached > target.from() - firstNode && reached < target.to() - firstNode ? null : target;
    }
  }

  /** Returns how many nodes the stopped call had. */
  private int stopAndRepeat(long limit, long nodesAgain) {
    Go call = script.last();
    Go stopped =
        judge.stopsAtNodes()
            ? call.limitedTo(call.depth(), "nodes " + limit)
            : call.stopped((int) limit);
    Go again = call.limitedTo(call.depth(), "nodes " + Math.min(call.nodes(), nodesAgain));
    all.add(judge.play(script.with(List.of(stopped, again)), referee, () -> {}, null));
    return all.get(all.size() - 1).nodesOf(0);
  }
}
