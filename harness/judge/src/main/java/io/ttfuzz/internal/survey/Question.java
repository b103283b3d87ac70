package io.ttfuzz.internal.survey;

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

  T answer() {
    if (answer == null) {
      try {
        answer = trial.withinBudget(asking);
      } catch (Trial.InconclusiveException e) {
        answer = ifInconclusive;
      }
    }
    return answer;
  }
}
