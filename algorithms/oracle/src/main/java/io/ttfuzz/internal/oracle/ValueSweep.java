package io.ttfuzz.internal.oracle;

import static io.ttfuzz.game.Game.INFINITY;

import io.ttfuzz.internal.game.FlatGame;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lists all of W. It tests 64 candidate evals at a time, one bit each, so that memory stays at one
 * long per (node, depth) pair however many distinct evals the game has.
 */
final class ValueSweep {
  private final Expansions expansions;
  private final FlatGame game;
  private final long[] members;
  private final int[] sweptIn;
  private int sweep;

  /** The candidates of this sweep: evals from White's view, ascending. */
  private int[] batch = new int[0];

  ValueSweep(Expansions expansions) {
    this.expansions = expansions;
    game = expansions.game();
    members = new long[expansions.slotCount()];
    sweptIn = new int[expansions.slotCount()];
  }

  int[] values(int node, int depth) {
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
    IntStream.Builder found = IntStream.builder();
    for (int from = 0; from < candidates.length; from += Long.SIZE) {
      batch = Arrays.copyOfRange(candidates, from, Math.min(from + Long.SIZE, candidates.length));
      sweep++;
      for (long bits = members(node, depth); bits != 0; bits &= bits - 1) {
        found.add(colour * batch[Long.numberOfTrailingZeros(bits)]);
      }
    }
    return found.build().sorted().toArray();
  }

  private long members(int node, int depth) {
    int slot = expansions.endsSlot(node, depth);
    if (sweptIn[slot] != sweep) {
      members[slot] = compute(node, depth);
      sweptIn[slot] = sweep;
    }
    return members[slot];
  }

  private long compute(int node, int depth) {
    if (scoring(node, expansions.lowest(node, depth), expansions.highest(node, depth)) == 0) {
      return 0;
    }
    long bits = 0;
    for (int edge = game.firstEdge(node); edge < game.endEdge(node); edge++) {
      bits |= members(game.target(edge), depth - 1);
    }
    bits &= scoring(node, expansions.floor(node, depth), INFINITY);
    int score = game.score(node);
    return expansions.mayStop(node, depth) ? bits | scoring(node, score, score) : bits;
  }

  /** Returns the candidates that are worth from {@code low} to {@code high} to the side to move. */
  private long scoring(int node, int low, int high) {
    return game.colour(node) > 0
        ? atLeast(low) & ~atLeast(high + 1)
        : atLeast(-high) & ~atLeast(1 - low);
  }

  private long atLeast(int eval) {
    int found = Arrays.binarySearch(batch, eval);
    int first = found >= 0 ? found : -found - 1;
    long all = -1L >>> (Long.SIZE - batch.length);
    return first == batch.length ? 0 : all & (all << first);
  }
}
