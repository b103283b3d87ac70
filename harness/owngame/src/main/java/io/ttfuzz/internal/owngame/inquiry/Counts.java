package io.ttfuzz.internal.owngame.inquiry;

/** The names in the JSON of what a run counts in a user's game. */
public final class Counts {
  public static final String REGIONS = "regions";
  public static final String CALLS = "calls";
  public static final String STOPS = "callsStopped";
  public static final String SHARP_CASES = "sharpCases";
  public static final String SHARP_REGIONS = "sharpRegions";
  public static final String IN_WHOLE_GAME = "casesInTheWholeGame";
  public static final String TRACED_CASES = "casesForTheTrace";

  public static final String PRUNING = "casesThatPrune";
  static final String POSITIONS_IN_REGIONS = "positionsInRegions";
  static final String DEEPER = "resultsFromDeeper";
  public static final String POSITIONS = "positionsCompared";
  static final String TRANSPOSITIONS = "transpositionsCompared";
  static final String BY_CHANCE = "collisionsThatCanBeChance";

  private Counts() {}
}
