package io.ttfuzz.internal.catalogue;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.play.Entries;
import io.ttfuzz.internal.play.Machine;

/** The third phase: what goes into the table. */
@FunctionalInterface
interface Update {
  Update NONE = (machine, node, value, depth, alpha0, alpha, beta) -> {};

  /** TTW's: the flag is chosen against the alpha that the node was called with. */
  Update BY_ORIGINAL_ALPHA =
      (machine, node, value, depth, alpha0, alpha, beta) ->
          machine.store(node, value, depth, flag(value, alpha0, beta));

  /** TTM's: the flag is chosen against the window that the lookup left. */
  Update BY_WINDOW =
      (machine, node, value, depth, alpha0, alpha, beta) ->
          machine.store(node, value, depth, flag(value, alpha, beta));

  /** Against the alpha that the loop raised, which is sound only with the lower bound first. */
  Update BY_CURRENT_ALPHA =
      (machine, node, value, depth, alpha0, alpha, beta) ->
          machine.store(
              node,
              value,
              depth,
              value >= beta ? Flag.LOWER : flag(value, Math.max(alpha, value), beta));

  /**
   * Stores a node's value, or does not.
   *
   * @param alpha0 alpha before the lookup
   * @param alpha alpha after the lookup, as is {@code beta}
   */
  void apply(Machine machine, int node, int value, int depth, int alpha0, int alpha, int beta);

  static Flag flag(int value, int alpha, int beta) {
    // Two choices in a row compile without a branch, where nested ones do not.
    Flag aboveAlpha = value >= beta ? Flag.LOWER : Flag.EXACT;
    return value <= alpha ? Flag.UPPER : aboveAlpha;
  }

  /** Marsland's replacement rule: an entry from a deeper search stays. */
  static Update keepDeeper(Update update) {
    return (machine, node, value, depth, alpha0, alpha, beta) -> {
      if (Entries.depth(machine.peek(node)) <= depth) {
        update.apply(machine, node, value, depth, alpha0, alpha, beta);
      }
    };
  }

  static Update unlessStopped(Update update) {
    return (machine, node, value, depth, alpha0, alpha, beta) -> {
      if (!machine.stopped()) {
        update.apply(machine, node, value, depth, alpha0, alpha, beta);
      }
    };
  }
}
