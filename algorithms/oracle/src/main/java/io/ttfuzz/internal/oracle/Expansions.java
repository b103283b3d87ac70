package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import io.ttfuzz.internal.game.Mates;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the expansions of a game are worth. W(u, d) is the set of negamax values of all expansions
 * of u at depth d. Its ends, its members and the plain value each have a recurrence of their own,
 * so nothing is enumerated. Values are for the side to move.
 */
public final class Expansions {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private static final int FIRST_LOOK_BEYOND = 4;
  private static final int MOST_PREFILLED = 256;

  private final Slots slots = new Slots();
  private FlatGame game = new FlatGame(0, 0);
  private int[] references = new int[0];
  private int[] lows = new int[0];
  private int[] highs = new int[0];
  private long[] seenInQuery = new long[0];
  private long query;
  private boolean endsCleared;
  private boolean prefilled;

  /** Whether the game has mates or captures, so that a horizon node need not be worth its score. */
  private boolean tactical;

  /** A mate at the horizon may be taken for its score, so one ply past the height still counts. */
  private int pliesPastHeight;

  private @Nullable MateMembers mateMembers;

  /** Turns to a game and forgets the last one. */
  public void load(FlatGame next) {
    game = next;
    pliesPastHeight = next.mateCount() > 0 ? 1 : 0;
    tactical = pliesPastHeight > 0 || next.captureCount() > 0;
    mateMembers = null;
    slots.load(next, pliesPastHeight);
    int count = slots.count();
    if (references.length < count) {
      references = new int[count];
      lows = new int[count];
      highs = new int[count];
      seenInQuery = new long[count];
    }
    Arrays.fill(references, 0, count, UNKNOWN);
    endsCleared = false;
    prefilled = count <= MOST_PREFILLED && next.hasParentsFirst();
    if (prefilled && tactical) {
      prefillTacticalReferences();
    } else if (prefilled) {
      prefillReferences();
    }
  }

  /** Returns the value of plain negamax, which at the depth stands pat and takes the captures. */
  public int reference(int node, int depth) {
    if (prefilled) {
      return references[slots.withinHeight(node, depth)];
    }
    int plies = Math.max(0, Math.min(depth, game.height(node)));
    if (plies == 0 && !tactical) {
      return game.score(node);
    }
    int slot = slots.of(node, plies);
    int known = references[slot];
    return known != UNKNOWN ? known : computeReference(node, plies, slot);
  }

  /** Returns the node's value in the whole game. */
  public int outcome(int node) {
    return reference(node, game.height(node));
  }

  public int lowest(int node, int depth) {
    return lows[endsSlot(node, depth)];
  }

  public int highest(int node, int depth) {
    return highs[endsSlot(node, depth)];
  }

  public boolean contains(int node, int depth, int value) {
    if (Mates.isMateValue(game, value)) {
      return mates(node, depth).anyMatch(member -> member == value);
    }
    // Tables serve values from just past the depth, so a deep game is searched there first.
    for (int beyond = FIRST_LOOK_BEYOND; ; beyond *= 4) {
      query++;

      if (reaches(node, Math.max(depth, 0), value, -beyond)) {
        return true;
      } else if (beyond >= game.height(node)) {
        return false;
      }
    }
  }

  /** Returns all of W, ascending. */
  public int[] values(int node, int depth) {
    return IntStream.concat(ValueSweep.values(this, node, depth), mates(node, depth))
        .sorted()
        .toArray();
  }

  /** Returns the least that the node is worth once its moves are included. */
  int floor(int node, int depth) {
    int floor = -INFINITY;
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      floor = Math.max(floor, Ply.up(game, highest(game.target(edge), depth - 1)));
    }
    return floor;
  }

  /** Returns the least that the node is worth if it stands pat and takes its captures. */
  int floorStandingPat(int node) {
    int floor = game.score(node);
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      floor =
          game.isCapture(edge)
              ? Math.max(floor, Ply.up(game, highest(game.target(edge), 0)))
              : floor;
    }
    return floor;
  }

  /** Tells whether an expansion may end at the node. */
  boolean mayStop(int node, int depth) {
    return depth <= 0 || game.height(node) == 0;
  }

  public FlatGame game() {
    return game;
  }

  /** Returns the pair's slot, with its lowest and highest value filled in. */
  int endsSlot(int node, int depth) {
    // A case whose verdicts are all settled by reference values never gets here.
    if (!endsCleared) {
      Arrays.fill(lows, 0, slots.count(), UNKNOWN);
      endsCleared = true;
    }
    int plies = Math.max(0, Math.min(depth, game.height(node) + pliesPastHeight));
    int slot = slots.of(node, plies);
    if (lows[slot] == UNKNOWN) {
      computeEnds(node, plies, slot);
    }
    return slot;
  }

  /**
   * Computes all reference values of a small game in one sweep over its moves. That is more work
   * than the memo would do, and takes less time, since its branches can be predicted.
   */
  private void prefillReferences() {
    for (int node = 0; node < game.size(); node++) {
      references[slots.of(node, 0)] = game.score(node);
    }
    for (int edge = game.edgeCount() - 1; edge >= 0; edge--) {
      int slot = slots.of(game.source(edge), 0);
      int lastSlot = slot + game.height(game.source(edge));
      int below = slots.of(game.target(edge), 0);
      int lastBelow = below + game.height(game.target(edge));
      do {
        slot++;
        references[slot] = Math.max(references[slot], -references[below]);
        below = Math.min(below + 1, lastBelow);
      } while (slot != lastSlot);
    }
  }

  /** The same sweep, in which a capture also counts at depth 0. */
  private void prefillTacticalReferences() {
    for (int node = 0; node < game.size(); node++) {
      references[slots.of(node, 0)] = game.isMated(node) ? -Mates.MATE : game.score(node);
    }
    int mateFloor = game.scoresMates() ? Mates.FLOOR : INFINITY;
    for (int edge = game.edgeCount() - 1; edge >= 0; edge--) {
      int slot = slots.of(game.source(edge), 0);
      int lastSlot = slot + game.height(game.source(edge));
      int below = slots.of(game.target(edge), 0);
      int lastBelow = below + game.height(game.target(edge));
      references[slot] =
          Math.max(
              references[slot], game.isCapture(edge) ? up(references[below], mateFloor) : UNKNOWN);
      do {
        slot++;
        references[slot] = Math.max(references[slot], up(references[below], mateFloor));
        below = Math.min(below + 1, lastBelow);
      } while (slot != lastSlot);
    }
  }

  /** {@link Ply#up} without a branch: each shift is -1 where the value is a mate of that sign. */
  private static int up(int value, int mateFloor) {
    return -value - ((mateFloor - 1 - value) >> 31) + ((mateFloor - 1 + value) >> 31);
  }

  private IntStream mates(int node, int depth) {
    if (game.mateCount() == 0) {
      return IntStream.empty();
    }
    mateMembers = mateMembers == null ? new MateMembers(this) : mateMembers;
    return mateMembers.values(node, depth);
  }

  private int computeReference(int node, int plies, int slot) {
    int best = plies > 0 ? -INFINITY : game.isMated(node) ? -Mates.MATE : game.score(node);
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      if (plies > 0 || game.isCapture(edge)) {
        best = Math.max(best, Ply.up(game, reference(game.target(edge), plies - 1)));
      }
    }
    references[slot] = best;
    return best;
  }

  private void computeEnds(int node, int plies, int slot) {
    int low = -INFINITY;
    int high = -INFINITY;
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      int below = endsSlot(game.target(edge), plies - 1);
      low = Math.max(low, Ply.up(game, highs[below]));
      high = Math.max(high, Ply.up(game, lows[below]));
    }
    if (game.height(node) == 0) {
      low = reference(node, 0);
      high = low;
    }
    if (plies == 0) {
      // Captures are among the moves, so only the score can lift the upper end.
      low = Math.min(low, tactical ? floorStandingPat(node) : game.score(node));
      high = Math.max(high, game.score(node));
    }
    lows[slot] = low;
    highs[slot] = high;
  }

  /** Looks for a path to the value that goes no lower than {@code lastDepth}, which is negative. */
  private boolean reaches(int node, int depth, int value, int lastDepth) {
    int slot = endsSlot(node, depth);
    if (value <= lows[slot] || value >= highs[slot]) {
      return value == lows[slot] || value == highs[slot];
    }
    // A success ends the query, so a pair that was seen before has failed.
    if (seenInQuery[slot] == query) {
      return false;
    }
    seenInQuery[slot] = query;
    boolean mayStandPat = depth <= 0 && value >= floorStandingPat(node);
    if (mayStandPat && value == game.score(node)) {
      return true;
    } else if (depth == lastDepth) {
      return false;
    }
    boolean mayMove = depth > 0 || value >= floor(node, depth);
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      if ((mayMove || (mayStandPat && game.isCapture(edge)))
          && reaches(game.target(edge), depth - 1, -value, lastDepth)) {
        return true;
      }
    }
    return false;
  }
}
