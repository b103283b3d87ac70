package io.ttfuzz.internal.game;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. It is ours, and free of floats, because a
 * token must give the same case on every machine and JDK, and because reseeding it costs nothing.
 */
public final class SplitMix64 {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  public SplitMix64(long seed) {
    state = seed;
  }

  /** Returns output number {@code index} of a seed's stream, without the ones before it. */
  public static long output(long seed, long index) {
    return mix(seed + (index + 1) * GAMMA);
  }

  /** Returns the seed of a campaign's case. Cases are independent, so any worker can take any. */
  public static long seedOfCase(long campaignSeed, long index) {
    return output(output(campaignSeed, 0), index);
  }

  public void reseed(long seed) {
    state = seed;
  }

  public long next() {
    state += GAMMA;
    return mix(state);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** Returns a number from {@code lowest} to {@code highest}, both included. */
  public int between(int lowest, int highest) {
    return lowest + below(highest - lowest + 1);
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  public int pick(int[] choices) {
    return choices[below(choices.length)];
  }

  private static long mix(long input) {
    long z = (input ^ (input >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
