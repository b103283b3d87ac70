package io.ttfuzz.internal.owngame.rules;

/**
 * What an adapter's numbers mean.
 *
 * @param leastWin the value from which all are the same win
 */
public record Convention(boolean evalsAreWhites, boolean resultsAreWhites, double leastWin) {

  /** Returns an eval for the side to move, with all wins alike. */
  public double ofEval(double eval, boolean whiteToMove) {
    return limited(evalsAreWhites && !whiteToMove ? -eval : eval);
  }

  /** Returns a result for the side to move, with all wins alike. */
  public double ofResult(double result, boolean whiteToMove) {
    return limited(resultsAreWhites && !whiteToMove ? -result : result);
  }

  private double limited(double value) {
    return Math.max(-leastWin, Math.min(leastWin, value));
  }
}
