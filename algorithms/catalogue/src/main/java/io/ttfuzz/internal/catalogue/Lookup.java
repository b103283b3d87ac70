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

  /** Marsland's: a bound narrows the window, and settles the node if that closes it. */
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
