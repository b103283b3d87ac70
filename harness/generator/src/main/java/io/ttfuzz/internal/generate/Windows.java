package io.ttfuzz.internal.generate;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import io.ttfuzz.internal.game.SplitMix64;
import io.ttfuzz.internal.oracle.Expansions;
import io.ttfuzz.internal.oracle.Ply;

/** Chooses the window of a call, around a value that an entry of its node may well hold. */
final class Windows {
  private static final int LONGEST_UNRELATED_MATE = 8;

  private final SplitMix64 random;
  private final EvalRange evals;
  private final Features features;
  private final Rehearsal rehearsal;

  Windows(SplitMix64 random, EvalRange evals, Features features) {
    this.random = random;
    this.evals = evals;
    this.features = features;
    this.rehearsal = new Rehearsal(random);
  }

  static void open(LikelySearch call) {
    call.alpha = -INFINITY;
    call.beta = INFINITY;
  }

  /** Sets any window. The call's present window and value are taken as an earlier visit's. */
  void any(LikelySearch call, Expansions expansions) {
    if (random.oneIn(3)) {
      open(call);
    } else {
      narrow(call, expansions);
    }
  }

  void narrow(LikelySearch call, Expansions expansions) {
    int pivot = pivot(call, expansions);
    switch (random.below(8)) {
      case 0 -> around(call, expansions.game(), pivot);
      case 1 -> {
        call.alpha = pivot;
        call.beta = INFINITY;
      }
      case 2 -> {
        call.alpha = -INFINITY;
        call.beta = pivot;
      }
      default -> nullAt(call, pivot);
    }
  }

  void nullAt(LikelySearch call, int pivot) {
    call.alpha = pivot - random.below(2);
    call.beta = call.alpha + 1;
  }

  /**
   * Sets the null window in which the call's value, as a lower or an upper bound, just cuts off.
   */
  void settledBy(LikelySearch call, boolean isLower) {
    call.alpha = isLower ? call.value - 1 : call.value;
    call.beta = call.alpha + 1;
  }

  /** Sets an aspiration window. */
  void around(LikelySearch call, Game game, int pivot) {
    if (Mates.isMateValue(game, pivot)) {
      call.alpha = pivot - random.between(1, 2);
      call.beta = pivot + random.between(1, 2);
    } else {
      call.alpha = evals.clamp(pivot - evals.margin());
      call.beta = evals.clamp(pivot + evals.margin());
    }
  }

  /** Makes the window one that the family's searches take. */
  void fit(LikelySearch call, Expansions expansions) {
    if (features.has(Feature.FULL_WINDOW)) {
      open(call);
    } else if (features.has(Feature.NULL_WINDOW) && call.beta != call.alpha + 1) {
      nullAt(call, expansions.reference(call.node, call.depth));
    }
    if (expansions.game().scoresMates()) {
      boolean isNull = call.beta == call.alpha + 1;
      call.alpha =
          call.alpha == -INFINITY
              ? call.alpha
              : Math.max(-Mates.MATE, Math.min(Mates.MATE - 1, call.alpha));
      call.beta =
          call.beta == INFINITY
              ? call.beta
              : Math.max(1 - Mates.MATE, Math.min(Mates.MATE, call.beta));
      call.beta = isNull || call.beta <= call.alpha ? call.alpha + 1 : call.beta;
    }
  }

  private int pivot(LikelySearch call, Expansions expansions) {
    FlatGame game = expansions.game();
    int moves = game.moveCount(call.node);
    int choice = random.below(8);
    // A fail-hard search stores an end of its window, and a fail-soft one its value.
    int stored = choice > 0 ? call.value : random.oneIn(2) ? call.alpha : call.beta;
    if (choice < 3 && isWithinReach(game, stored)) {
      return stored;
    } else if (choice == 3 && moves > 0) {
      return Ply.up(
          game, expansions.reference(game.child(call.node, random.below(moves)), call.depth - 1));
    } else if (choice < 3) {
      return looseBound(call, expansions);
    } else if (choice == 4 && game.scoresMates() && random.oneIn(3)) {
      return (random.oneIn(2) ? 1 : -1) * (Mates.MATE - random.below(LONGEST_UNRELATED_MATE));
    } else if (choice == 4) {
      return game.colour(call.node) * game.eval(random.below(game.size()));
    }
    return expansions.reference(call.node, call.depth);
  }

  /** Returns the first bound that a search can prove. A window that ends there makes ties. */
  private int looseBound(LikelySearch call, Expansions expansions) {
    call.alpha = random.oneIn(2) ? evals.limit() : -evals.limit() - 1;
    call.beta = call.alpha + 1;
    int bound = rehearsal.result(expansions.game(), call);
    return bound == LikelySearch.UNKNOWN ? expansions.reference(call.node, call.depth) : bound;
  }

  /** Keeps windows that are chosen from each other from drifting out of the search's range. */
  boolean isWithinReach(Game game, int end) {
    return Math.abs(end) <= evals.limit()
        || (Mates.isMateValue(game, end)
            && Math.abs(end) >= Mates.MATE - 2 * LONGEST_UNRELATED_MATE);
  }
}
