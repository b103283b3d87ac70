package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.hits.Hit;
import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.read.TableLine;
import io.ttfuzz.internal.trace.table.Result;
import io.ttfuzz.internal.trace.table.ResultKeeper;
import io.ttfuzz.internal.trace.table.StoreLog;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.Optional;

/** A stored move was made by its node, and gave that its value. */
public final class MoveRule {
  /** What a stored move comes to. */
  public enum Ruling {
    BACKED,
    NOT_SEARCHED,
    WITHOUT_THE_VALUE,
    NOT_JUDGED,
    NEVER_MADE,
    OUTDONE,
    /**
     * It only tied with alpha. That is a bug in a search that fails hard, and a choice in any
     * other.
     */
    TIED
  }

  private final ValueScale scale;
  private final ResultKeeper results;
  private final OpenLines lines;
  private final StoreLog log;

  public MoveRule(ValueScale scale, ResultKeeper results, OpenLines lines, StoreLog log) {
    this.scale = scale;
    this.results = results;
    this.lines = lines;
    this.log = log;
  }

  public Ruling of(TableLine store, Node node, Moves moves) {
    Moves.Search own = moves.lastSearchOf(store.move());
    if (own == null) {
      // A node without children has no move to choose, and may store any default.
      if (moves.searches.isEmpty() || moves.hasMade(store.move()) || isOldMove(store, node)) {
        return Ruling.NOT_SEARCHED;
      }
      return moves.searches.stream()
              .anyMatch(
                  search ->
                      search.isMove() && search.move() == null && mayHaveGiven(search, store, node))
          ? Ruling.NOT_JUDGED
          : Ruling.NEVER_MADE;
    } else if (store.bounds() == 0
        || scale.isIdle(store.bounds(), store.value())
        || gives(own, store, node)) {
      return Ruling.BACKED;
    }
    if (better(store, node, moves).isEmpty()) {
      return Ruling.WITHOUT_THE_VALUE;
    }
    return !scale.areWhites() && reaches(own, store, node) ? Ruling.TIED : Ruling.OUTDONE;
  }

  /** Returns another move that gave the stored value. Where all moves fail, none is better. */
  public Optional<Moves.Search> better(TableLine store, Node node, Moves moves) {
    boolean needsItsMove =
        scale.areWhites() ? store.bounds() == Hit.BOTH : (store.bounds() & Result.LOWER) != 0;
    return moves.lastSearches().stream()
        .filter(
            search ->
                needsItsMove
                    && search.isMove()
                    && !search.isNullMove()
                    && gives(search, store, node))
        .findFirst();
  }

  /**
   * With White's values the trace does not say who chooses, so only an exact value tells. A game in
   * which a side often moves twice looks like that too.
   */
  private boolean gives(Moves.Search search, TableLine store, Node node) {
    if (scale.areWhites()) {
      return store.bounds() != Hit.BOTH
          || scale.isHeldAs(search.value(), node.ply, store.value())
          || scale.isHeldAs(-search.value(), node.ply, store.value());
    }
    // A search that fails hard ties with alpha in every move that fails low.
    return reaches(search, store, node)
        && (search.lifts() || results.failsSoft() || store.bounds() == Result.UPPER);
  }

  private boolean mayHaveGiven(Moves.Search search, TableLine store, Node node) {
    return (store.bounds() & Result.LOWER) == 0
        || scale.areWhites()
        || reaches(search, store, node);
  }

  /** A store that is backed may have its mate from the node or from the root. */
  private boolean reaches(Moves.Search search, TableLine store, Node node) {
    double value = store.value();
    return search.gives(value)
        || scale.areAlike(-search.value(), value)
        || (search.gives(ValueScale.shifted(value, 0, node.ply))
            && (Double.isNaN(scale.mate())
                ? scale.isHeldAs(-search.value(), node.ply, value)
                : scale.mayBeMate(value)));
  }

  /** Without the lines of entries, any earlier store of the key may have been the entry. */
  private boolean isOldMove(TableLine store, Node node) {

    return lines.entriesOf(node).stream()
            .anyMatch(found -> found.entry().move().equals(store.move()))
        || (lines.entriesOf(node).isEmpty()
            && log.findByKey(
                    store.key(),
                    Integer.MAX_VALUE,
                    row -> log.number(row) < store.number() && log.hasMove(row, store.move()))
                != StoreLog.NONE);
  }
}
