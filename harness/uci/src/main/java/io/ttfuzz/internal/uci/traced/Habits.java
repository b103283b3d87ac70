package io.ttfuzz.internal.uci.traced;

import io.ttfuzz.internal.chess.Fen;
import io.ttfuzz.internal.process.NoAnswerException;
import io.ttfuzz.internal.trace.name.Naming;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TraceReader;
import io.ttfuzz.internal.trace.rule.Observations;
import io.ttfuzz.internal.traces.LiveTrace;
import io.ttfuzz.internal.uci.client.UciClient;
import io.ttfuzz.internal.uci.script.Go;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a few searches show of a traced engine.
 *
 * @param mate its score of a mate at the root, or NaN
 * @param clears whether {@code ucinewgame} empties its table
 * @param stopsAtNodes whether {@code go nodes} stops it there and then
 */
record Habits(double mate, boolean clears, boolean stopsAtNodes) {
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
  private static final class Losses implements TraceReader.Listener {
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
  static Habits of(UciClient engine) {
    double said = engine.trace().take().mate();
    try {
      Go call = Go.of(Fen.START, 5).limitedTo(5, "nodes " + NODES);
      int unbacked = Naming.suspects(search(engine, call, null)).size();
      boolean clears = Naming.suspects(search(engine, call, null)).size() <= unbacked;
      long few = search(engine, call.limitedTo(12, "nodes " + FEW_NODES), null).totals().nodes;
      boolean stopsAtNodes = !engine.wasStoppedByItsTrace();
      long more =
          search(engine, call.limitedTo(12, "nodes " + (FEW_NODES + 50)), null).totals().nodes;
      return new Habits(
          Double.isNaN(said) ? mateScore(engine) : said,
          clears,
          clears && stopsAtNodes && more > few && more < few + 300);
    } catch (NoAnswerException e) {
      // The cases will find that too, with a way to repeat it.
      return new Habits(said, false, false);
    }
  }

  private static double mateScore(UciClient engine) throws NoAnswerException {
    Losses losses = new Losses();
    for (String fen : NEAR_MATE) {
      search(engine, Go.of(Fen.parse(fen), 10).limitedTo(10, "nodes " + NODES / 2), losses);
    }
    return losses.mateScore();
  }

  private static Observations search(
      UciClient engine, Go call, TraceReader.@Nullable Listener listener) throws NoAnswerException {
    engine.trace().close();
    engine.traceTo(new LiveTrace(UciClient.TRACE));
    engine.trace().showTo(listener);
    engine.search(call, true);
    return engine.trace().take();
  }
}
