package io.ttfuzz.internal.oracle;

import io.ttfuzz.game.Entry;
import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.game.Verdict;

/** What a promise asks of results, entries and moves. */
public interface Criterion {
  /** Tells whether the promise says anything about a claim. */
  boolean covers(int value, Flag flag);

  Verdict ofEntry(int node, int value, int depth, Flag flag);

  /** Judges the move that is to justify a result. A result that failed low needs none. */
  Verdict ofMove(int node, int alpha, int beta, int depth, int value, int move);

  default Verdict ofEntry(int node, Entry entry) {
    return ofEntry(node, entry.value(), entry.depth(), entry.flag());
  }

  default Verdict ofResult(int node, int alpha, int beta, int depth, int value) {
    return ofEntry(node, value, depth, Oracle.claim(value, alpha, beta));
  }
}
