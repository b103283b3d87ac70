package io.ttfuzz.internal.run;

import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.Text;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.oracle.Verdict;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.TableUse;
import org.jspecify.annotations.Nullable;

/**
 * Puts everything that a search returns and stores to the oracle, and keeps the worst failure. It
 * allocates only when something fails.
 */
public class Judge implements Observer {
  private final Oracle oracle;
  private final Promise promise;
  private final Verdict tolerated;
  private Tally tally = new Tally();

  private @Nullable Failure worst;
  private long visitsInCase;
  private int step;
  private int node;
  private int alpha;
  private int beta;
  private int depth;
  private int stop;

  public Judge(Oracle oracle, Promise promise) {
    this.oracle = oracle;
    this.promise = promise;
    this.tolerated = Verdict.tolerated(promise);
  }

  /** Tells whether cases inject their entries. Deeper knowledge would break a reference promise. */
  public final boolean injects() {
    return promise != Promise.REFERENCE;
  }

  /** Plays a case whose game the oracle has loaded, and returns its worst failure. */
  public final @Nullable Failure judge(Player player, FlatCase source) {
    worst = null;
    visitsInCase = 0;
    player.play(source, injects(), this);
    Failure failure = worst;
    if (failure != null) {
      tally.failures++;
      tally.unexpected += failure.signature().isExpectedUnder(promise) ? 0 : 1;
    }
    return failure;
  }

  /** Notes the last case's visits beside those that alpha-beta needs, if the search tells them. */
  public final void compareVisits(long alphaBetaVisits) {
    if (visitsInCase > 0) {
      tally.sampledVisits += visitsInCase;
      tally.alphaBetaVisits += alphaBetaVisits;
    }
  }

  /** Hands over the counts so far and starts new ones. */
  public final Tally takeTally() {
    Tally taken = tally;
    tally = new Tally();
    return taken;
  }

  @Override
  public void called(int step, int node, int alpha, int beta, int depth, int stop) {
    this.step = step;
    this.node = node;
    this.alpha = alpha;
    this.beta = beta;
    this.depth = depth;
    this.stop = stop;
  }

  @Override
  public void stored(int key, long entry) {
    Verdict verdict =
        oracle.ofEntry(key, Entries.value(entry), Entries.depth(entry), Entries.flag(entry));
    tally.entryVerdicts[verdict.ordinal()]++;
    if (verdict.worseThan(tolerated)) {
      fail(new Failure.Stored(step, call(), key, Entries.unpack(entry), verdict));
    }
  }

  @Override
  public void returned(int value, int move, int visits) {
    visitsInCase += visits;
    if (stop > 0) {
      return;
    }
    Verdict verdict = oracle.ofResult(node, alpha, beta, depth, value);
    tally.callVerdicts[verdict.ordinal()]++;
    if (verdict.worseThan(tolerated)) {
      fail(new Failure.Value(step, call(), value, verdict));
    }
    if (move >= 0) {
      Verdict ofMove = oracle.ofMove(node, alpha, beta, depth, value, move);
      if (ofMove.worseThan(tolerated)) {
        fail(new Failure.Move(step, call(), value, move, ofMove));
      }
    }
  }

  @Override
  public void misbehaved(boolean timedOut, String detail) {
    fail(new Failure.NoAnswer(step, call(), timedOut, Text.printable(detail)));
  }

  @Override
  public void usedTable(TableUse use) {
    tally.table.add(use);
  }

  final Step.Call call() {
    return new Step.Call(node, alpha, beta, depth, stop);
  }

  private void fail(Failure failure) {
    if (worst == null || failure.signature().compareTo(worst.signature()) < 0) {
      worst = failure;
    }
  }
}
