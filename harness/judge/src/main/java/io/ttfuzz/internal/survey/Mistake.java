package io.ttfuzz.internal.survey;

/** A newcomer's mistake that predicts the search's answers. */
public enum Mistake {
  WHITES_VIEW,
  UNFLIPPED_WINDOW,
  DEPTH_IN_SCORE,
  MIN_VALUE_WINDOW
}
