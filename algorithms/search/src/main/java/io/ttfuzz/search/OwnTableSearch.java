package io.ttfuzz.search;

import io.ttfuzz.game.Game;
import io.ttfuzz.game.Step;
import java.util.List;

/**
 * A search with a table of its own, as in most engines. Its results are judged, and so are the
 * entries that it reports. Reports show which nodes it read.
 */
@FunctionalInterface
public non-sealed interface OwnTableSearch extends Search {
  /** Returns a searcher with an empty table. It is called again when a case clears the table. */
  Searcher newGame(Game game);

  /** Returns 30000, which fits the 16-bit values of most tables. */
  @Override
  default int infinity() {
    return 30_000;
  }

  /** Tells whether its searchers heed {@link Searcher#limitTable}. */
  default boolean takesCapacity() {
    return false;
  }

  /** Tells whether its searchers heed {@link Searcher#reportTableTo}. */
  default boolean reportsTable() {
    return false;
  }

  /** Answers the calls on one game, and keeps its table between them. */
  @FunctionalInterface
  interface Searcher {
    /**
     * Searches. If {@link Step.Call#stop} is positive, the searcher acts as if its clock ran out
     * after that many node visits; that result is ignored, and the later ones are judged.
     */
    Result search(Step.Call call);

    /**
     * Returns the best line of the last search, starting with its move. Each number counts the
     * moves of the node reached by then.
     */
    default List<Integer> lastLine() {
      return List.of();
    }

    /** Uses at most so many slots. It is called before the first search, if at all. */
    default void limitTable(int slots) {}

    /** Tells the listener of every store and hit. It is called before the first search. */
    default void reportTableTo(TableListener listener) {}
  }

  /**
   * The answer to a call.
   *
   * @param value the value for the side to move
   * @param move the best move, counted from 0; negative for none
   */
  record Result(int value, int move) {
    /** Returns a result without a move. */
    public static Result of(int value) {
      return new Result(value, -1);
    }
  }
}
