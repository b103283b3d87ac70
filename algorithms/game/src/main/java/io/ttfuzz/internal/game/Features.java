package io.ttfuzz.internal.game;

import java.io.Serializable;

/** A set of {@link Feature}s in an int, which the fuzzing loop can afford to ask. */
public record Features(int mask) implements Serializable {
  public static final Features NONE = new Features(0);

  public static Features of(Feature... features) {
    Features set = NONE;
    for (Feature feature : features) {
      set = set.with(feature, true);
    }
    return set;
  }

  public boolean has(Feature feature) {
    return (mask & (1 << feature.ordinal())) != 0;
  }

  public Features with(Feature feature, boolean present) {
    int bit = 1 << feature.ordinal();
    return new Features(present ? mask | bit : mask & ~bit);
  }

  public Features within(Features others) {
    return new Features(mask & others.mask);
  }

  /** Tells whether a search's stores are known: it runs on ttfuzz's table, or reports its own. */
  public boolean showsStores() {
    return !has(Feature.OWN_TABLE) || has(Feature.TABLE);
  }
}
