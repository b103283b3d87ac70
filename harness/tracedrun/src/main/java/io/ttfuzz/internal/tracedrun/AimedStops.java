package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.read.TraceListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stops a call where a wrong entry may be left in the table, and makes the same call again to meet
 * it. One such place is inside a search with an unusual window, such as ProbCut's, whose store is
 * easily left unguarded. Another is just after a search that left a move out, before its node can
 * write over what that stored. If the trace has stores, it also aims at the child that was searched
 * last before the store of each place.
 */
public final class AimedStops implements TraceListener {
  private static final int TRIES_INSIDE = 4;
  private static final int TRIES_AFTER = 2;
  private static final int TRIES_FOR_A_PLACE = 2;
  private static final int MOST_PLACES = 8;
  private static final int LEAST_NODES = 3;
  private static final int NODES_AGAIN = 1000;

  /** Nodes from a first to before a last. A higher rank is likelier to leave a wrong entry. */
  private record Span(int from, int to, int rank) {}

  private static final Comparator<Span> BEST_LAST =
      Comparator.comparingInt(Span::rank).thenComparingInt(target -> target.to() - target.from());

  private final List<Span> inside = new ArrayList<>();
  private final List<Span> after = new ArrayList<>();

  /** Where the partial search of an open node ended, by the number of that node. */
  private final Map<Integer, Span> partials = new HashMap<>();

  /** The best child to stop in, for each place that stores. */
  private final Map<String, Span> beforeStores = new TreeMap<>();

  /** The node that was left last, if it is worth a stop, and the number of its parent. */
  private @Nullable Span lastChild;

  private int parentOfLast;
  private int firstNode = Integer.MAX_VALUE;
  private int entered;

  /**
   * For how many nodes the engine runs on after a stop. That goes by its buffers, the pipe and the
   * length of its lines.
   */
  private long ahead;

  /** An engine whose call can be stopped. */
  @FunctionalInterface
  public interface Stopper {
    /**
     * Stops the call at a limit, and makes it again for so many nodes. Returns how many nodes the
     * stopped one had, or nothing if there is no need to go on.
     */
    OptionalInt stopAndRepeat(long limit, long nodesAgain);
  }

  /**
   * Makes the tries, once it has seen the nodes of the whole call.
   *
   * @param countsNodes whether the limit is the engine's own count, and not a node of its trace
   */
  public void tryAll(Stopper engine, boolean countsNodes) {
    if (beforeStores.isEmpty() && after.isEmpty() && inside.isEmpty()) {
      return;
    }
    // A first guess, which each try then corrects.
    ahead = countsNodes ? 0 : engine.stopAndRepeat(1, NODES_AGAIN).orElse(1) - 1;
    beforeStores.values().stream()
        .distinct()
        .sorted(BEST_LAST.reversed())
        .limit(MOST_PLACES)
        .forEach(target -> tryBest(List.of(target), TRIES_FOR_A_PLACE, engine, countsNodes));
    tryBest(after, TRIES_AFTER, engine, countsNodes);
    tryBest(inside, TRIES_INSIDE, engine, countsNodes);
  }

  @Override
  public void stored(TableLine store, @Nullable Node node) {
    if (lastChild != null && node != null && node.number == parentOfLast && store.bounds() != 0) {
      beforeStores.merge(store.place(), lastChild, BinaryOperator.maxBy(BEST_LAST));
    }
  }

  @Override
  public void left(Node node) {
    entered = Math.max(entered, node.number + 1);
    firstNode = Math.min(firstNode, node.number);
    Node outer = node.outer;
    Span partial = partials.isEmpty() ? null : partials.remove(node.number);
    parentOfLast = outer == null ? -1 : outer.number;
    lastChild =
        entered - node.number < LEAST_NODES || node.mark == Node.Mark.STOPPED ? null : spanOf(node);
    if (outer == null || node.mark == Node.Mark.STOPPED) {
      return;
    } else if (partial != null && entered - partial.from() >= LEAST_NODES) {
      after.add(new Span(partial.from(), entered, partial.rank()));
    } else if (node.parent() == null
        && node.mark == Node.Mark.PARTIAL
        && outer.beta - outer.alpha <= 1) {
      // Only a value below the node's own can be told from what is true.
      partials.put(
          outer.number,
          new Span(
              entered,
              entered,
              node.value <= node.enterAlpha && node.value <= outer.alpha ? 1 : 0));
    }
    if (entered - node.number < LEAST_NODES) {
      return;
    } else if (node.parent() != null && -node.enterBeta >= outer.enterBeta) {
      inside.add(spanOf(node));
    } else if (node.parent() == null
        && (node.enterAlpha != outer.enterAlpha || node.enterBeta != outer.enterBeta)) {
      inside.add(new Span(node.number, entered, 0));
    }
  }

  /**
   * A search that gives up mostly returns 0. That does harm where it cuts off and the true value
   * would not.
   */
  private Span spanOf(Node node) {
    return new Span(
        node.number,
        entered,
        1 + (node.enterBeta > 0 ? 2 : 0) + (node.value >= node.enterBeta ? 1 : 0));
  }

  private void tryBest(List<Span> targets, int tries, Stopper engine, boolean countsNodes) {
    Iterator<Span> best = targets.stream().sorted(BEST_LAST.reversed()).iterator();
    Span target = null;
    // The engine's own count, or ours, at the last stop, and how many nodes the trace then had.
    long limit = 0;
    long reached = 0;
    for (int left = tries; left > 0 && (target != null || best.hasNext()); left--) {

      target = target == null ? best.next() : target;
      long wanted = ((long) target.from() + target.to()) / 2 - firstNode;
      limit =
          Math.max(
              1, countsNodes && limit > 0 ? limit * wanted / Math.max(1, reached) : wanted - ahead);
      OptionalInt nodes = engine.stopAndRepeat(limit, wanted / 2 + NODES_AGAIN);
      if (nodes.isEmpty()) {
        return;
      }
      reached = nodes.getAsInt();
      ahead = countsNodes || reached < limit ? ahead : reached - limit;
      target =
          reached > target.from() - firstNode && reached < target.to() - firstNode ? null : target;
    }
  }
}
