package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.oracle.Oracle;

/**
 * Makes the cases of one {@link Family}. It follows swarm testing: each seed first picks a few
 * features and leaves the others out, since a bug that needs one feature is often hidden by
 * another.
 *
 * <p>{@link LayeredGame} makes the game, {@link EvalRange} its evals, and {@link Tactics} its mates
 * and captures. {@link PatternScript} plans the calls of g1, and {@link AuditScript} those of g2.
 * {@link TableChanges} disturbs the table between them, and {@link Spine} folds a sequence into one
 * call.
 *
 * <p>Tokens depend on every draw in this package and on the order of draws. A change belongs in a
 * new family.
 */
public interface Generator {
  /** Fills a case, and leaves the oracle loaded with its game. */
  void generate(long seed, FlatCase target, Oracle oracle);
}
