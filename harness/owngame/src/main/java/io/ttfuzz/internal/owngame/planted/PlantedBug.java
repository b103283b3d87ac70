package io.ttfuzz.internal.owngame.planted;

/** The bugs by which cases are measured. */
public enum PlantedBug {
  LOWER_AS_EXACT("casesForLowerBounds", "a lower bound taken for exact"),
  UPPER_AS_EXACT("casesForUpperBounds", "an upper bound taken for exact"),
  OPPOSITE_BOUND("casesForOppositeBounds", "lower and upper bounds swapped"),
  TIE_AS_EXACT("casesForTies", "a value at the window's edge taken for exact"),
  TOO_SHALLOW("casesForDepths", "an entry used one ply too shallow");

  /** The name in the JSON of the count of cases that catch it. */
  public final String count;

  public final String words;

  PlantedBug(String count, String words) {
    this.count = count;
    this.words = words;
  }
}
