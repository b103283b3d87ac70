package io.ttfuzz.internal.play;

import io.ttfuzz.game.Flag;
import java.util.Arrays;

/** How much a search got out of its table. A hit is a probe that finds an entry of enough depth. */
public final class TableUse {

  public final long[] hitsByFlag = new long[Flag.values().length];
  public long probes;
  public long deeperHits;
  public long cutoffs;

  void reset() {
    Arrays.fill(hitsByFlag, 0);
    probes = 0;
    deeperHits = 0;
    cutoffs = 0;
  }

  public void add(TableUse other) {
    for (int flag = 0; flag < hitsByFlag.length; flag++) {
      hitsByFlag[flag] += other.hitsByFlag[flag];
    }
    probes += other.probes;
    deeperHits += other.deeperHits;
    cutoffs += other.cutoffs;
  }
}
