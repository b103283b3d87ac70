package io.ttfuzz.internal.diagnose;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.finding.Failure;
import io.ttfuzz.internal.finding.Frame;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.judge.Examiner;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.internal.shrink.Variants;
import java.util.ArrayList;
import java.util.List;

/** Puts variants of a case to a search. */
final class Trial {
  /** The search crashed or hung, or cannot take a variant, so that nothing can be concluded. */
  static final class InconclusiveException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Examiner examiner;

  Trial(Examiner examiner) {
    this.examiner = examiner;
  }

  Traits traits() {
    return examiner.player().traits();
  }

  Variants variants() {
    return new Variants(traits().has(Feature.DRAWS));
  }

  /**
   * Runs a variant as it is fitted to the search, and judges it by the evals that it was meant to
   * have.
   */
  Examiner.Played run(Case variant) throws InconclusiveException {
    try {
      Examiner.Played outcome =
          examiner.trace(examiner.fitting(variant).numbered(), variant.game());
      if (outcome.failure() instanceof Failure.NoAnswer) {
        throw new InconclusiveException();
      }
      return outcome;
    } catch (LimitException outOfRange) {
      throw new InconclusiveException();
    }
  }

  /** Returns the answers to calls that each start from an empty table. */
  List<Frame> answers(Game game, List<Step.Call> calls) throws InconclusiveException {
    List<Step> steps = new ArrayList<>();
    for (Step.Call call : calls) {
      steps.add(new Step.Clear());
      steps.add(call);
    }
    return run(variants().withLeavesHeld(new Case(game, steps))).trace().calls();
  }
}
