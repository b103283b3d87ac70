package io.ttfuzz.internal.survey;

import io.ttfuzz.game.Case;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A question about a search that is put to it once, when the answer is first needed. */
final class Question<T> {
  @FunctionalInterface
  interface Asking<T> {
    T ask() throws Trial.InconclusiveException;
  }

  private final Trial trial;
  private final T ifInconclusive;
  private final Asking<T> asking;
  private @Nullable T answer;

  Question(Trial trial, T ifInconclusive, Asking<T> asking) {
    this.trial = trial;
    this.ifInconclusive = ifInconclusive;
    this.asking = asking;
  }

  /** Asks whether a test holds for any of the first cases. */
  static Question<Boolean> whetherAny(
      Trial trial,
      boolean ifInconclusive,
      int seeds,
      IntFunction<? extends @Nullable Case> cases,
      TestGames.Test test) {
    return new Question<>(trial, ifInconclusive, () -> trial.any(seeds, cases, test));
  }

  T answer() {
    if (answer != null) {
      return answer;
    }
    T found;
    try {
      found = trial.isTooSlowToSurvey ? ifInconclusive : asking.ask();
    } catch (Trial.InconclusiveException e) {
      found = ifInconclusive;
    }
    // The next to ask may have the time that this one lacked.
    answer = trial.budget().isOver() ? null : found;
    trial.isTooSlowToSurvey |= trial.budget().isOutOfTime();
    return found;
  }
}
