package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Promise;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.evidence.Unjudged;
import io.ttfuzz.internal.evidence.Violation;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.MissingAnswer;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.oracle.Criterion;
import io.ttfuzz.internal.oracle.Oracle;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Observer;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.TableUse;
import org.jspecify.annotations.Nullable;

/** Puts everything that a search returns and stores to the oracle, and keeps the worst failure. */
public class Judge implements Observer {
  private final Criterion criterion;
  private final MoveJudge moves;
  private final Promise promise;
  private final Verdict tolerated;
  private Tally tally = new Tally();

  private @Nullable Violation worst;

  private TreeCounts counts = new TreeCounts();

  /** Nearly all stores, which are counted apart since that is quicker. */
  private long agreeingStores;

  private long visitsInCase;

  /** The call that the search is answering, as it got it, and the index of its step. */
  private Step.Call call = new Step.Call(0, 0, 1, 0, 0);

  private int step;
  private boolean movesAreDue;
  private boolean judgedInCase;
  private Features features = Features.NONE;

  public Judge(Oracle oracle, Promise promise) {
    this.criterion = oracle.under(promise);
    this.moves = new MoveJudge(oracle, promise);
    this.promise = promise;
    this.tolerated = Verdict.tolerated(promise);
  }

  /** Tells whether cases inject their entries. Deeper knowledge would break a reference promise. */
  public final boolean injects() {
    return promise != Promise.REFERENCE;
  }

  /** Plays a case whose game the oracle has loaded, and returns its worst failure. */
  public final @Nullable Violation judge(Player player, FlatCase source) {
    worst = null;
    visitsInCase = 0;
    judgedInCase = false;
    features = player.traits().features();
    movesAreDue = features.has(Feature.MOVES);
    player.play(source, injects(), this);
    Violation violation = worst;
    if (violation != null) {
      tally.countFailure(violation.signature().isExpectedUnder(promise));
    } else if (!judgedInCase) {
      tally.unjudgedCases++;
    }
    return violation;
  }

  /** Notes the last case's visits beside those that alpha-beta needs, if the search tells them. */
  public final void compareVisits(long alphaBetaVisits) {
    if (visitsInCase > 0) {
      counts.sampledVisits += visitsInCase;
      counts.alphaBetaVisits += alphaBetaVisits;
    }
  }

  /** Hands over the counts so far and starts new ones. */
  public final Tally takeTally() {
    Tally taken = tally;
    counts.entryVerdicts[Verdict.AGREES.ordinal()] += agreeingStores;
    agreeingStores = 0;
    counts.addTo(taken);
    counts = new TreeCounts();
    tally = new Tally();
    return taken;
  }

  @Override
  public void called(int index, Step.Call given) {
    step = index;
    call = given;
  }

  @Override
  public void stored(int key, long entry) {
    int value = Entries.value(entry);
    Flag flag = Entries.flag(entry);
    if (!criterion.covers(value, flag)) {
      return;
    }
    Verdict verdict = criterion.ofEntry(key, value, Entries.depth(entry), flag);

    if (verdict == Verdict.AGREES) {
      agreeingStores++;
      return;
    }
    counts.entryVerdicts[verdict.ordinal()]++;
    if (verdict.worseThan(tolerated)) {
      failStore(key, entry, verdict);
    }
  }

  @Override
  public void hit(int node) {
    counts.table.probes++;
    counts.table.cutoffs++;
  }

  @Override
  public void line(int[] line, int length) {
    moves.setLine(line, call.stop() > 0 ? 0 : length);
  }

  @Override
  public void returned(int value, int move, int visits) {
    visitsInCase += visits;
    String unjudged = Unjudged.ofCall(promise, features, call.stop() > 0);
    if (unjudged == null) {
      judgedInCase = true;
    } else {
      tally.countUnjudgedCall(unjudged);
    }
    if (call.stop() > 0) {
      return;
    }
    Flag claim = Oracle.claim(value, call.alpha(), call.beta());
    Verdict verdict = criterion.ofEntry(call.node(), value, call.depth(), claim);
    if (verdict.worseThan(tolerated)) {
      failValue(value, verdict);
    }
    if (move >= 0 || moves.hasLine() || (movesAreDue && moves.needsMove(call, value))) {
      verdict = judgeMoves(value, move, verdict);
    }
    if (verdict != Verdict.AGREES || criterion.covers(value, claim)) {
      tally.callVerdicts[verdict.ordinal()]++;
    }
  }

  @Override
  public void misbehaved(MissingAnswer missing) {
    fail(new Violation.NoAnswer(step, call, missing));
  }

  @Override
  public void usedTable(TableUse use) {
    counts.table.add(use);
  }

  /** Returns the call's verdict, which is that of its move where the move is the worse finding. */
  private Verdict judgeMoves(int value, int move, Verdict ofValue) {
    Violation violation = moves.judge(step, call, value, move);
    if (violation != null || moves.needsMove(call, value)) {
      tally.moveVerdicts[moves.verdict().ordinal()]++;
    }
    moves.forgetLine();
    if (violation == null) {
      return ofValue;
    }
    fail(violation);
    return moves.verdict().worseThan(ofValue) ? moves.verdict() : ofValue;
  }

  private void failStore(int key, long entry, Verdict verdict) {
    fail(new Violation.Stored(step, call, key, Entries.unpack(entry), verdict));
  }

  private void failValue(int value, Verdict verdict) {
    fail(new Violation.Value(step, call, value, verdict));
  }

  private void fail(Violation violation) {
    if (worst == null || violation.signature().compareTo(worst.signature()) < 0) {
      worst = violation;
    }
  }
}
