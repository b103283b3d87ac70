package io.ttfuzz.internal.trace.entries;

import io.ttfuzz.internal.trace.read.Node;
import io.ttfuzz.internal.trace.table.Identity;
import io.ttfuzz.internal.trace.table.ValueScale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The moves that an open node has made, and what their searches gave. */
public final class Moves {
  /**
   * The search of a child.
   *
   * @param move null if no line has named it
   * @param position the hash of the child's
   * @param value as the child returned it
   * @param isMove false if it is another search of the same position
   * @param maySameSide whether its window lets its value be the parent's as it is, and not negated
   */
  public record Search(
      int node,
      @Nullable String move,
      long position,
      int depth,
      double alpha,
      double beta,
      double value,
      Node.Mark mark,
      boolean isMove,
      boolean maySameSide,
      boolean mayBeNegated) {
    /** Goes by its window, and by the usual way of the search where that fits both or neither. */
    public boolean isNegated(ValueScale scale) {
      return isMove && (maySameSide == mayBeNegated ? !scale.areWhites() : mayBeNegated);
    }

    public boolean isNullMove() {
      return move != null && move.isEmpty();
    }

    /** Tells whether it gave its parent a value or more. */
    boolean gives(double least) {
      return mark != Node.Mark.STOPPED
          && ((!isSameSide() && -value >= least) || (maySameSide && value >= least));
    }

    /** Tells whether its value is a lower bound for its parent. */
    boolean lifts() {
      return (!isSameSide() && value < beta) || (maySameSide && value > alpha);
    }

    private boolean isSameSide() {
      return maySameSide && !mayBeNegated;
    }
  }

  public final List<Search> searches = new ArrayList<>();
  private final List<String> made = new ArrayList<>();

  /** Whether a move has been made since the last child. */
  private boolean isFresh;

  private @Nullable Search lastOfAMove;

  /** The last child, which the reader keeps until the next is entered. */
  public @Nullable Node lastChild;

  /** Whether a child has had no line, though an earlier one did. */
  private boolean hasGap;

  private String latest = "";

  public void clear() {
    searches.clear();
    made.clear();
    isFresh = false;
    lastOfAMove = null;
    lastChild = null;
    hasGap = false;
  }

  public void make(String move) {
    made.add(move);
    latest = move;
    isFresh = true;
  }

  /** Takes a node that has been left, with its own moves. */
  public void add(Node child, Node outer, Identity position, Moves ofChild) {
    boolean isMove = child.parent() != null;
    Search last = lastOfAMove;
    String move =
        !isMove
            ? null
            : isFresh
                ? latest
                : last != null && last.position() == position.ofPosition ? last.move() : null;
    Search search =
        new Search(
            child.number,
            move,
            position.ofPosition,
            child.ownDepth,
            child.enterAlpha,
            child.enterBeta,
            child.value,
            child.mark,
            isMove,
            child.enterAlpha >= outer.enterAlpha && child.enterBeta <= outer.enterBeta,
            child.enterAlpha >= -outer.enterBeta && child.enterBeta <= -outer.enterAlpha);
    searches.add(search);
    lastChild = child;
    if (isMove) {
      hasGap |= move == null && last != null && !made.isEmpty();
      lastOfAMove = search;
      isFresh = false;
    } else {
      made.addAll(ofChild.made);
    }
  }

  /** Tells whether its lines seem to be missing, or to come after their children. */
  public boolean areOutOfPlace() {
    return hasGap || (isFresh && lastOfAMove != null && lastOfAMove.move() == null);
  }

  boolean hasMade(String move) {
    return made.contains(move);
  }

  @Nullable Search lastSearchOf(String move) {
    for (int each = searches.size() - 1; each >= 0; each--) {
      if (move.equals(searches.get(each).move())) {
        return searches.get(each);
      }
    }
    return null;
  }

  /** Returns the last search of each move, and of the same position. */
  public List<Search> lastSearches() {
    Map<Long, Search> last = new LinkedHashMap<>();
    searches.forEach(search -> last.put(search.position(), search));
    return List.copyOf(last.values());
  }
}
