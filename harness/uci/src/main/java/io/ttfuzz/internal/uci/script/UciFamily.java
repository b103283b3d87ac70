package io.ttfuzz.internal.uci.script;

import java.io.Serializable;

/**
 * What a run asks of the cases of chess. A token holds all of this, so that a finding is always
 * judged by the flags that it was found with.
 *
 * @param men exactly so many men at the start of each game, or 0
 * @param calls exactly so many calls, or 0
 */
public record UciFamily(boolean fifty, boolean fullWidth, int men, int calls)
    implements Serializable {
  public static final int MOST_CALLS = 100;

  /** Returns this with every flag that either has. */
  public UciFamily alsoJudgingAs(UciFamily other) {
    return new UciFamily(fifty || other.fifty, fullWidth || other.fullWidth, men, calls);
  }
}
