package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lists the members of W that are evals. It lays the (node, depth) pairs that matter out in a row,
 * children first, and sweeps that row once for every 64 candidate evals, one bit each. So memory
 * stays at one long a pair, however many distinct evals the game has.
 */
final class ValueSweep {
  private static final int NO_CANDIDATE = -1;

  private final Expansions expansions;
  private final FlatGame game;

  /**
   * For each pair: how many children it has and their places; the ranks from and before which a
   * child's candidates pass; and the rank of its own eval, if an expansion may end there.
   */
  private final IntStream.Builder row = IntStream.builder();

  private final Map<Integer, Integer> placeOfSlot = new HashMap<>();

  private int places;

  /** Evals from White's view, ascending. */
  private final int[] candidates;

  private ValueSweep(Expansions expansions, int[] candidates) {
    this.expansions = expansions;
    this.game = expansions.game();
    this.candidates = candidates;
  }

  static IntStream values(Expansions expansions, int node, int depth) {
    FlatGame game = expansions.game();
    int colour = game.colour(node);
    int lowest = expansions.lowest(node, depth);
    int highest = expansions.highest(node, depth);
    int[] candidates =
        IntStream.range(0, game.size())
            .map(game::eval)
            .filter(eval -> lowest <= colour * eval && colour * eval <= highest)
            .sorted()
            .distinct()
            .toArray();
    ValueSweep sweep = new ValueSweep(expansions, candidates);
    sweep.place(node, depth);
    return sweep.members().map(eval -> colour * eval);
  }

  private int place(int node, int depth) {
    int slot = expansions.endsSlot(node, depth);
    Integer known = placeOfSlot.get(slot);
    if (known != null) {
      return known;
    }
    int[] children = new int[game.moveCount(node)];
    for (int move = 0; move < children.length; move++) {
      children[move] = place(game.child(node, move), depth - 1);
    }
    boolean scores = depth <= 0 || (children.length == 0 && !game.isMated(node));
    int floor = expansions.floor(node, depth);
    int[] captured =
        IntStream.range(0, depth <= 0 ? children.length : 0)
            .filter(move -> game.isCaptureMove(node, move))
            .map(move -> children[move])
            .toArray();
    int place = add(node, children, floor, scores && captured.length == 0);
    if (captured.length > 0) {
      int leastStandingPat = expansions.floorStandingPat(node);
      int standingPat = add(node, captured, leastStandingPat, leastStandingPat == game.score(node));
      place = add(node, new int[] {place, standingPat}, -INFINITY, false);
    }
    placeOfSlot.put(slot, place);
    return place;
  }

  /** Adds the members of earlier places from the floor up, and the node's score if asked. */
  private int add(int node, int[] earlier, int floor, boolean withScore) {
    boolean white = game.colour(node) > 0;
    int own = Math.max(NO_CANDIDATE, Arrays.binarySearch(candidates, game.eval(node)));
    row.add(earlier.length);
    Arrays.stream(earlier).forEach(row);
    row.add(white ? countBelow(floor) : 0).add(white ? candidates.length : countBelow(1 - floor));
    row.add(withScore ? own : NO_CANDIDATE);
    return places++;
  }

  /** Returns the members of the last pair, which is the one that was asked for. */
  private IntStream members() {
    IntStream.Builder found = IntStream.builder();
    int[] pairs = row.build().toArray();
    long[] bits = new long[places];
    for (int first = 0; first < candidates.length; first += Long.SIZE) {
      sweep(pairs, first, bits);
      for (long left = bits[bits.length - 1]; left != 0; left &= left - 1) {
        found.add(candidates[first + Long.numberOfTrailingZeros(left)]);
      }
    }
    return found.build();
  }

  private static void sweep(int[] pairs, int firstRank, long[] bits) {
    int next = 0;
    for (int place = 0; place < bits.length; place++) {
      long fromChildren = 0;
      for (int children = pairs[next++]; children > 0; children--) {
        fromChildren |= bits[pairs[next++]];
      }
      long passing = range(pairs[next++] - firstRank, pairs[next++] - firstRank);
      int own = pairs[next++] - firstRank;
      bits[place] = (fromChildren & passing) | range(own, own + 1);
    }
  }

  private int countBelow(int eval) {
    int found = Arrays.binarySearch(candidates, eval);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the bits from one up to just before another. Either may lie outside the long. */
  private static long range(int from, int to) {
    return bitsFrom(from) & ~bitsFrom(to);
  }

  private static long bitsFrom(int bit) {
    // Two shifts, since one of 64 would shift by nothing; no branch, since none could be predicted.
    int shift = Math.max(0, Math.min(Long.SIZE, bit));
    return (-1L << (shift / 2)) << (shift - shift / 2);
  }
}
