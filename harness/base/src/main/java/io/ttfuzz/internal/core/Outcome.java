package io.ttfuzz.internal.core;

import io.ttfuzz.game.Promise;
import java.util.List;

/** What came of one case. That nothing failed is a pass only if something was judged. */
public sealed interface Outcome {

  /** Something was judged, and nothing was wrong. */
  record Passed() implements Outcome {}

  /** The distinct things that went wrong, the first one first. */
  record Failed(List<Failure> symptoms) implements Outcome {}

  /** Nothing was seen to be wrong, and nothing to be right. */
  record NotJudged(String reason) implements Outcome {}

  /** Returns the outcome of a case from what went wrong, and from the tally of that case alone. */
  static Outcome of(List<? extends Failure> symptoms, Tally tally) {
    if (!symptoms.isEmpty()) {
      return new Failed(List.copyOf(symptoms));
    }
    return tally.unjudgedCases > 0
        ? new NotJudged(Tally.commonest(tally.unjudgedCalls))
        : new Passed();
  }

  /**
   * Returns the outcome of a case from what went wrong, and the reason of each call that is not
   * judged.
   */
  static Outcome of(List<? extends Failure> symptoms, int calls, List<String> unjudged) {
    Tally tally = new Tally();
    unjudged.forEach(tally::countUnjudgedCall);
    tally.unjudgedCases = unjudged.size() == calls ? 1 : 0;
    return of(symptoms, tally);
  }

  /** Returns what went wrong. That nothing did is not yet a pass. */
  default List<Failure> symptoms() {
    return List.of();
  }

  /** A failure that the promise allows was judged, and so passes. */
  default Status under(Promise promise) {
    if (this instanceof NotJudged) {
      return Status.NOT_JUDGED;
    }
    return symptoms().stream().allMatch(symptom -> symptom.signature().isExpectedUnder(promise))
        ? Status.PASSED
        : Status.FAILED;
  }
}
