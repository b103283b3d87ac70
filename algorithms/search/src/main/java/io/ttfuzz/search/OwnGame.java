package io.ttfuzz.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends ttfuzz the rules of your game, so that it can test your real search and your real key.
 *
 * <p>Override {@link #play}, or else {@link #make} and {@link #undo}. Then override {@link
 * #search}, {@link #key} or both. A position is known by its text and its side, and a move by its
 * {@code toString}.
 *
 * @param <P> a position
 * @param <M> a move
 */
public interface OwnGame<P, M> {
  /**
   * What a search found.
   *
   * @param move the best move, or null to have only the value judged
   */
  record Result(double value, @Nullable Object move) {
    /** A NaN that no arithmetic gives, so that one that a search computes is still an error. */
    private static final long NO_VALUE = 0x7ff8_0000_6d6f_7665L;

    /** Returns a value without a move. */
    public static Result of(double value) {
      return new Result(value, null);
    }

    /**
     * Returns a move without a value, for a root that gives no more. Its {@code value} is a NaN.
     */
    public static Result ofMove(Object move) {
      return new Result(Double.longBitsToDouble(NO_VALUE), move);
    }

    /** Tells whether it has a value, and so is not from {@link #ofMove}. */
    public boolean hasValue() {
      return Double.doubleToRawLongBits(value) != NO_VALUE;
    }
  }

  /** Returns the first position, which must always be the same. */
  P start();

  /** Returns the moves in any order, and none when the game is over. A forced pass is a move. */
  List<M> moves(P position);

  /** Returns the position after a move, and leaves the given one as it is. */
  default P play(P position, M move) {
    throw new UnsupportedOperationException("override play, or make and undo");
  }

  /** Makes a move on the given position. */
  default void make(P position, M move) {
    throw new UnsupportedOperationException("override make as well as undo");
  }

  /** Takes back the move that was made last. */
  default void undo(P position, M move) {
    throw new UnsupportedOperationException("override undo as well as make");
  }

  /** Tells whose turn it is. A side may move twice in a row. */
  boolean whiteToMove(P position);

  /**
   * Returns the value that your search gives a position at its horizon, or when the game is over.
   */
  double evaluate(P position);

  /** Returns a text of one line or more, with all that the moves and the eval depend on. */
  String show(P position);

  /** Empties the table, and all else that outlasts a search. */
  default void forget() {}

  /** Searches with the full window, and leaves the position as it is. The depth is at least 1. */
  default Result search(P position, int depth) {
    throw new UnsupportedOperationException("this game has no search");
  }

  /**
   * The same for a search that can be stopped. Override this in place of the other, and ttfuzz
   * sometimes tells it to give up. What it returns then is ignored.
   *
   * @param stopped stands for the clock. It counts how often it is asked, so ask at every node
   */
  default Result search(P position, int depth, BooleanSupplier stopped) {
    return search(position, depth);
  }

  /**
   * Returns the key under which your table keeps a position. It is compared by {@code equals}, and
   * an array by its items. Any other object must not change afterwards.
   */
  default Object key(P position) {
    throw new UnsupportedOperationException("this game has no key");
  }

  /** Computes the key from nothing, if {@link #key} is kept up move by move. */
  default Object freshKey(P position) {
    throw new UnsupportedOperationException("this game has no fresh key");
  }

  /** Tells whether evals and results are from White's view, and not for the side to move. */
  default boolean valuesAreWhites() {
    return false;
  }

  /**
   * Returns the value from which all are the same win, and likewise for losses. A search that
   * rewards quick wins must say so.
   */
  default double leastWin() {
    return Double.POSITIVE_INFINITY;
  }

  /** Tells whether the search takes only even depths. */
  default boolean takesOnlyEvenDepths() {
    return false;
  }

  /**
   * Tells whether the search guesses, as with null moves or reductions. Then only its {@link Trace}
   * is judged, and not its values.
   */
  default boolean prunes() {
    return false;
  }
}
