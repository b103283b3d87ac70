package io.ttfuzz.internal.catalogue;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Machine;

/** The first phase: what an entry does to the window. */
@FunctionalInterface
interface Lookup {
  Lookup NONE = (machine, node, alpha, beta, depth) -> Window.of(alpha, beta);

  /** Wikipedia's: an entry settles the node or is ignored. */
  Lookup CUT_OFF =
      (machine, node, alpha, beta, depth) -> cutOff(machine.probe(node, depth), alpha, beta, depth);

  /**
   * Marsland's: a bound narrows the window, and settles the node if that closes it.
   *
   * <p>It keeps the bracket, in the terms of docs/criteria.md. Call a claim in reach if "at least
   * x" has {@code x <= hi}, and "at most x" has {@code x >= lo}; an exact value claims both.
   * Suppose that all entries are in reach. By induction over the calls, so are all results and new
   * entries:
   *
   * <ol>
   *   <li>W(u, d+1) is a subset of W(u, d). So an entry that is in reach at its own depth is in
   *       reach at every smaller one. A score at the horizon is a member of W.
   *   <li>Take a search of the moves under the window (a, b). Over the children, hi is the greatest
   *       -lo(child), and lo the greatest -hi(child). If the result is above a, one child returned
   *       -x below its own beta, so {@code -x >= lo(child)} and {@code x <= hi}. If it is below b,
   *       nothing cut off, and every child returned at least -x, above its own alpha. So {@code -x
   *       <= hi(child)} for all children, and {@code x >= lo}. The entry claims no more than that.
   *   <li>Let a stored lower bound t raise alpha. Step 2 covers a result above t. One with {@code
   *       alpha < x <= t} looks exact to the caller. It is at least lo because it failed low under
   *       the narrower window, and at most hi because {@code x <= t <= hi}. A lowered beta mirrors
   *       this. Such a result need not be a member of W, which is how the witness is lost.
   * </ol>
   *
   * <p>Going up a ply reverses order strictly, so this holds with mates too.
   */
  Lookup NARROW =
      (machine, node, alpha, beta, depth) -> {
        long entry = machine.probe(node, depth);
        if (!Entries.isDeepEnough(entry, depth)) {
          return Window.of(alpha, beta);
        }
        int value = Entries.value(entry);
        if (Entries.is(entry, Flag.EXACT)) {
          return Window.closedAt(value);
        } else if (Entries.is(entry, Flag.LOWER)) {
          alpha = Math.max(alpha, value);
        } else {
          beta = Math.min(beta, value);
        }
        return alpha >= beta ? Window.closedAt(value) : Window.of(alpha, beta);
      };

  /** Returns the {@link Window} to search with, or a closed one to return at once. */
  long apply(Machine machine, int node, int alpha, int beta, int depth);

  static long cutOff(long entry, int alpha, int beta, int depth) {
    int value = Entries.value(entry);
    boolean settles =
        Entries.isDeepEnough(entry, depth)
            && (Entries.is(entry, Flag.EXACT)
                || (Entries.is(entry, Flag.LOWER) && value >= beta)
                || (Entries.is(entry, Flag.UPPER) && value <= alpha));
    return settles ? Window.closedAt(value) : Window.of(alpha, beta);
  }

  /** Gives up at once when the clock has run out, with a value that means nothing. */
  static Lookup unlessStopped(Lookup lookup) {
    return (machine, node, alpha, beta, depth) ->
        machine.stopped() ? Window.closedAt(0) : lookup.apply(machine, node, alpha, beta, depth);
  }
}
