package io.ttfuzz.internal.trace.table;

import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.read.Node;

/** Compares the values of searches at different plies, of which the mates count from the root. */
public final class ValueScale {
  /** Within so much of the mate score, a value is a mate in any search. */
  private static final int SURE_MATES = 64;

  /** Within so much it may be one, or a win from a tablebase, and may or may not be adjusted. */
  private static final int POSSIBLE_MATES = 1000;

  /** Without a mate score, a value can be a mate if it is so large, and near the largest so far. */
  private static final int LEAST_MATE = 900;

  /** Among smaller values, a difference in ply would excuse any wrong bound. */
  private static final int LEAST_SHIFTED = 50;

  private static final int PLIES_OF_NEAR_MATES = 8;

  /** How a result comes up to a value. */
  public enum Reach {
    NOT,
    PLAINLY,
    /** Only as a mate at another ply, though the mate score is unknown. */
    IF_SHIFTED,
    /** Only as a win that does not count plies, though it is near the mate score. */
    IF_NOT_SHIFTED,
    BY_ROUNDING
  }

  private double mate = Double.NaN;
  private double largest;

  /** Whether large values have differed by a few plies. */
  private boolean hasNearMates;

  /**
   * How many windows of children have shown values for the side to move, less those that show
   * White's.
   */
  private long negated;

  private boolean isDecided;

  /** The widest edges that any window has had. */
  private double leastAlpha = Double.POSITIVE_INFINITY;

  private double mostBeta = Double.NEGATIVE_INFINITY;

  public void setMate(double score) {
    mate = score;
  }

  /** Returns the score of a mate at the root, or NaN. */
  public double mate() {
    return mate;
  }

  /** Notes the value of a search that was not cut short. */
  void note(double value) {
    double apart = Math.abs(Math.abs(value) - largest);
    hasNearMates |= largest >= LEAST_MATE && apart > 0 && apart <= PLIES_OF_NEAR_MATES;
    largest = Double.isInfinite(value) ? largest : Math.max(largest, Math.abs(value));
  }

  void noteEdges(Node node) {
    leastAlpha = Math.min(leastAlpha, node.enterAlpha);
    mostBeta = Math.max(mostBeta, node.enterBeta);
  }

  /** Tells whether a bound lies outside every window so far, as one that stands for none does. */
  public boolean isIdle(int bounds, double value) {
    return bounds == Result.LOWER
        ? value <= leastAlpha
        : bounds == Result.UPPER && value >= mostBeta;
  }

  /** Mates differ by a ply, however large they are. */
  public boolean areAlike(double one, double other) {
    return Rounding.areAlike(one, other, Math.min(1, largest))
        && !(isSureMate(one) && Math.abs(one - other) >= 1);
  }

  public boolean isSureMate(double value) {
    return Math.abs(value) <= mate && Math.abs(value) >= mate - Math.min(SURE_MATES, mate / 4);
  }

  public boolean mayBeMate(double value) {
    double size = Math.abs(value);
    return Double.isNaN(mate)
        ? size >= Math.max(LEAST_MATE, largest - 2 * SURE_MATES)
        : size >= mate - Math.min(POSSIBLE_MATES, mate / 4);
  }

  /** Says a value with its bounds, and how far a mate is from some ply. */
  public String words(double value, int bounds, int ply) {
    String bound =
        switch (bounds & (Result.LOWER | Result.UPPER)) {
          case Result.LOWER | Result.UPPER -> "exactly ";
          case Result.LOWER -> "at least ";
          case Result.UPPER -> "at most ";
          default -> "";
        };
    double distance = mate - Math.abs(value) - ply;
    return bound
        + Text.number(value)
        + (looksLikeMate(value) && distance >= 0
            ? Text.format(
                " (%s in %s %s)",
                value > 0 ? "mate" : "mated",
                Text.number(distance),
                distance == 1 ? "ply" : "plies")
            : "");
  }

  /** Returns a value as a report draws it beside those of another ply. */
  public double seenFrom(double value, int fromPly, int toPly) {
    return looksLikeMate(value) ? shifted(value, fromPly, toPly) : value;
  }

  private boolean looksLikeMate(double value) {
    return Math.abs(mate - Math.abs(value)) <= Math.min(256, mate / 4);
  }

  /** Tells whether the trace should say its mate score, to judge a value. */
  public boolean needsMate(double value) {
    return Double.isNaN(mate) && hasNearMates && mayBeMate(value) && Double.isFinite(value);
  }

  /** Returns a value as a search at another ply would give it, if it is a mate. */
  public static double shifted(double value, int fromPly, int toPly) {
    return value + Math.signum(value) * (fromPly - toPly);
  }

  /** Tells whether a result has a value that a hit has at some ply. */
  public boolean matches(Result result, double value, int ply) {
    return (!isSureMate(value) && areAlike(result.value(), value))
        || ((Double.isNaN(mate) || mayBeMate(result.value()))
            && areAlike(shifted(result.value(), result.ply(), ply), value));
  }

  /** Tells whether a table holds a value of some ply as another. It counts mates from the node. */
  public boolean isHeldAs(double value, int ply, double held) {
    return matches(new Result(0, ply, 0, 0, value, 0), held, 0);
  }

  /** Tells how a result has that value or more, with the sign 1, or that or less, with -1. */
  public Reach reach(Result result, double value, int ply, int sign) {
    boolean asItIs = sign * result.value() >= sign * value;
    boolean asMate = sign * shifted(result.value(), result.ply(), ply) >= sign * value;
    boolean isKnownMate = !Double.isNaN(mate) && mayBeMate(result.value());
    if (isKnownMate ? asMate : asItIs) {
      return Reach.PLAINLY;
    } else if (asItIs && !isSureMate(value)) {
      return Reach.IF_NOT_SHIFTED;
    } else if (Double.isNaN(mate) && asMate && Math.abs(value) >= LEAST_SHIFTED) {
      return Reach.IF_SHIFTED;
    } else if (!matches(result, value, ply)) {
      return Reach.NOT;
    }
    return isKnownMate || areAlike(result.value(), value) ? Reach.BY_ROUNDING : Reach.IF_SHIFTED;
  }

  /** Tells whether the windows so far show that all values are White's. */
  public boolean areWhites() {
    return negated < 0;
  }

  /** Tells whether the windows so far leave that possible. */
  boolean mayBeWhites() {
    return negated < 0 || !isDecided;
  }

  /** Notes a child's window that fits only one way to give values. */
  void noteWindow(boolean isNegated) {
    negated += isNegated ? 1 : -1;
    isDecided = true;
  }
}
