package io.ttfuzz.internal.kind;

import io.ttfuzz.internal.game.SplitMix64;

/** The seeds of one shard's cases, by their ordinals. */
public record CaseSeeds(long campaignSeed, Shard shard) {
  /** Returns a case's place in the whole run. */
  public long index(long ordinal) {
    return shard.index(ordinal);
  }

  public long seed(long ordinal) {
    return SplitMix64.seedOfCase(campaignSeed, index(ordinal));
  }
}
