package io.ttfuzz.internal.play;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.LimitException;
import io.ttfuzz.internal.game.Limits;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.internal.text.Text;
import java.io.Serializable;

/**
 * A search's own numbers, and how they translate to a case's.
 *
 * @param infinity the ends of a full window
 * @param mate what a mate at the call's node costs; 0 if the search numbers mates as cases do, or
 *     has none
 * @param evals the largest eval that it can take; 0 if it does not say
 */
public record Scale(int infinity, int mate, int evals) implements Serializable {
  public static final Scale OF_CASES = new Scale(INFINITY, 0, 0);

  /** How far evals reach for a search that has a scale of its own and does not say. */
  public static final int USUAL_EVALS = 100;

  /** Leaves room for windows around the usual evals. */
  private static final int LEAST_INFINITY = 128;

  private static final int LONGEST_GENERATED_MATE = 64;

  /** Holds those mates, and a window's end beside the largest eval. */
  private static final int LEAST_ROOM_FOR_MATES = LONGEST_GENERATED_MATE + 2;

  public Scale {
    infinity = mate == 0 ? Math.min(infinity, INFINITY) : infinity;
    Limits.requireRange("a search's infinity", infinity, LEAST_INFINITY, Integer.MAX_VALUE);
    if (evals != 0) {
      Limits.requireRange(
          "a search's largest eval", evals, 1, mate == 0 ? infinity - 1 : Mates.LARGEST_EVAL);
    }
    int largestEval = evals == 0 ? USUAL_EVALS : evals;
    if (mate != 0 && (mate > infinity || mate < largestEval + LEAST_ROOM_FOR_MATES)) {
      throw new BadInputException(
          Text.format(
              "a search's mate must be at most its infinity of %,d, and at least %d above its largest eval of %,d, not %,d",
              infinity, LEAST_ROOM_FOR_MATES, largestEval, mate));
    }
  }

  /** Returns how far generated evals may reach. */
  public int largestEval() {
    return evals != 0 ? evals : infinity == INFINITY && mate == 0 ? INFINITY - 1 : USUAL_EVALS;
  }

  /** Translates a window's end or an entry's value to the search's numbers. */
  public int toOwn(int value) {
    int own = value;
    if (mate != 0 && Math.abs(value) >= Mates.FLOOR) {
      long magnitude =
          Math.abs(value) >= INFINITY ? infinity : (long) mate + Math.abs(value) - Mates.MATE;
      own = Integer.signum(value) * (int) Math.min(infinity, magnitude);
    }
    return Math.max(-infinity, Math.min(infinity, own));
  }

  /** Translates a result or an entry's value from the search's numbers. */
  public int toCase(int value) {
    if (mate == 0) {
      return value;
    }
    long magnitude = Math.abs((long) value);
    if (magnitude >= infinity && infinity > mate) {
      magnitude = INFINITY;
    } else if (magnitude >= mate - longestMate()) {
      magnitude = Math.min(Mates.MATE + magnitude - mate, INFINITY);
    } else {
      magnitude = Math.min(magnitude, Mates.FLOOR - 1);
    }
    return Integer.signum(value) * (int) magnitude;
  }

  /** Translates a window's end from the search's numbers. */
  int boundToCase(int bound) {
    return bound >= infinity ? INFINITY : bound <= -infinity ? -INFINITY : toCase(bound);
  }

  /**
   * Returns how far below {@link #mate} a number still is a mate value. Most of the room above the
   * evals is left to them, since a search that prunes may return an eval plus a margin.
   */
  int longestMate() {
    int room = mate - largestEval();
    return Math.min(Limits.PLIES, Math.max(room / 4, LONGEST_GENERATED_MATE));
  }

  /** Refuses an eval that the search cannot hold: any verdict on it would be unfair. */
  void requireEval(int eval) {
    if (evals != 0 && Math.abs(eval) > evals) {
      throw new LimitException("the eval " + eval + " is beyond the search's largest of " + evals);
    }
    requireInside("eval", eval);
  }

  void requireInside(String what, int value) {
    if (mate == 0 && Math.abs(value) >= infinity) {
      throw new LimitException(
          "the " + what + " " + value + " is not inside the search's infinity of " + infinity);
    } else if (mate != 0
        && Math.abs(value) < Mates.FLOOR
        && Math.abs(value) >= mate - longestMate()) {
      throw new LimitException(
          "the " + what + " " + value + " would pass for a mate with the search's mate of " + mate);
    } else if (mate != 0 && Math.abs(value) >= Mates.FLOOR) {
      requireMateIn(Mates.MATE - Math.abs(value));
    }
  }

  void requireMateIn(int plies) {
    if (plies > longestMate()) {
      throw new LimitException(
          Text.format(
              "a mate in %d plies would pass for an eval with the search's mate of %d",
              plies, mate));
    }
  }
}
