package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceListener;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.script.Go;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.UciCall;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * What a few searches show of a traced engine.
 *
 * @param mate its score of a mate at the root, or NaN
 * @param clears whether {@code ucinewgame} empties its table
 * @param stopsAtNodes whether {@code go nodes} stops it there and then
 */
public record TraceHabits(double mate, boolean clears, boolean stopsAtNodes) {
  /** Mates at several plies. A search that prunes may miss any one of them. */
  private static final List<String> NEAR_MATE =
      List.of(
          "k7/8/1K6/8/8/8/8/7R w",
          "k7/8/1K6/8/8/8/8/7R b",
          "k7/8/2K5/8/8/8/8/7R w",
          "8/k7/2K5/8/8/8/8/1Q6 b",
          "8/8/K2k4/6q1/8/8/8/8 b");

  private static final int LEAST_MATE = 500;

  private static final int NODES = 20_000;
  private static final int FEW_NODES = 1500;

  /**
   * Notes where the worst loss, counted from the root, was returned. None is worse than being mated
   * on the spot.
   */
  private static final class Losses implements TraceListener {
    private double worst;
    private final Set<Integer> plies = new HashSet<>();
    private final Set<Integer> horizons = new HashSet<>();

    @Override
    public void left(Node node) {
      double loss = node.ply - node.value;
      if (node.mark != Node.Mark.WHOLE
          || node.children > 0
          || node.hasHit()
          || node.value > -LEAST_MATE
          || node.value == node.enterAlpha
          || node.value == node.enterBeta
          || loss < worst) {
        return;
      } else if (loss > worst) {
        worst = loss;
        plies.clear();
        horizons.clear();
      }
      plies.add(node.ply);
      horizons.add(node.ply + node.ownDepth);
    }

    /**
     * A score that ignores the ply gives the worst at one ply alone, and one that counts the depth
     * that is left gives it at one horizon.
     */
    double mateScore() {
      return plies.size() > 1 && horizons.size() > 2 ? worst : Double.NaN;
    }
  }

  /** Asks an engine. What it has printed so far may have had its mate score. */
  static TraceHabits of(UciClient engine, Predicate<Script> forgets) {
    double said = engine.tap().trace().mate();
    Go call = Go.of(Fen.START, 5).limitedTo(5, "nodes " + NODES);
    try {
      engine.tap().hurry();
      boolean stopsAtNodes = stopsAtNodes(engine, nodes -> call.limitedTo(12, "nodes " + nodes));
      boolean clears = forgets.test(new Script(List.of(call)));
      return new TraceHabits(
          Double.isNaN(said) ? mateScore(engine) : said, clears, clears && stopsAtNodes);
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return new TraceHabits(said, false, false);
    }
  }

  /** Takes a deep call for each limit of nodes. */
  public static boolean stopsAtNodes(UciClient engine, IntFunction<UciCall> call)
      throws NoAnswerException {
    if (engine.search(call.apply(FEW_NODES), true).stopped() || engine.tap().hasStopped()) {
      return false;
    }
    int few = engine.tap().trace().nodesOfCall();
    engine.search(call.apply(FEW_NODES + 50), true);
    int more = engine.tap().trace().nodesOfCall();
    return more > few && more < few + 300;
  }

  private static double mateScore(UciClient engine) throws NoAnswerException {
    Losses losses = new Losses();
    engine.tap().showTo(losses);
    for (String fen : NEAR_MATE) {
      engine.search(Go.of(Fen.parse(fen), 10).limitedTo(10, "nodes " + NODES / 2), true);
    }
    return losses.mateScore();
  }
}
