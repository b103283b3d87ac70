package io.ttfuzz.internal.generate;

import io.ttfuzz.internal.game.Limits;
import java.io.Serializable;

/**
 * The generator's settings, which a token carries so that it needs no flags.
 *
 * @param nodes the exact number of nodes; 0 to let each seed choose
 * @param calls the exact number of calls, with no other steps; 0 to let each seed choose
 * @param smallEvals whether evals stay from -100 to 100, as engines need
 */
public record Family(int nodes, int calls, boolean smallEvals) implements Serializable {
  public static final Family DEFAULT = new Family(0, 0, false);

  public Family {
    Limits.requireRange("the number of nodes", nodes, 0, Limits.NODES);
    Limits.requireRange("the number of calls", calls, 0, Limits.STEPS);
  }
}
