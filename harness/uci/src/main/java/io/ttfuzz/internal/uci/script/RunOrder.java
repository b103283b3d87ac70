package io.ttfuzz.internal.uci.script;

import io.ttfuzz.internal.game.SplitMix64;

/** Says which case has each place in a run. */
public final class RunOrder {
  private static final int AIMS = ShortScripts.Aim.values().length;

  /**
   * After the first dozen, a traced engine gets a group of u2, a trap, and another short case in
   * turn.
   */
  private static final int CASES_PER_ROUND = UciToken.CASES_PER_GROUP + 2;

  private static final int CASES_PER_TRAP = 4;

  private RunOrder() {}

  /** A user who asks for a number of men or calls gets only the families that heed it. */
  public static UciToken token(UciFamily family, boolean isTraced, long campaignSeed, long index) {
    boolean isFree = family.men() == 0 && family.calls() == 0;
    long seed = SplitMix64.seedOfCase(campaignSeed, index);
    if (!isTraced) {
      return isFree && index % CASES_PER_TRAP == 1
          ? trap(family, seed, index / CASES_PER_TRAP)
          : new UciToken(family, seed);
    } else if (!isFree) {
      return UciToken.traced(family, campaignSeed, index);
    } else if (index < AIMS) {
      return aimed(family, seed, index);
    }
    long round = (index - AIMS) / CASES_PER_ROUND;
    long place = (index - AIMS) % CASES_PER_ROUND;
    if (place < UciToken.CASES_PER_GROUP) {
      return UciToken.traced(family, campaignSeed, round * UciToken.CASES_PER_GROUP + place);
    }
    return place == UciToken.CASES_PER_GROUP
        ? trap(family, seed, round)
        : aimed(family, seed, round % AIMS);
  }

  private static UciToken trap(UciFamily family, long seed, long number) {
    return aimed(
        family,
        seed,
        (number % 3 == 2 ? ShortScripts.Aim.TRAP_WITH_PAWNS : ShortScripts.Aim.TRAP).ordinal());
  }

  private static UciToken aimed(UciFamily family, long seed, long aim) {
    return new UciToken(3, family, (seed & ~UciToken.AIM_BITS) | aim);
  }
}
