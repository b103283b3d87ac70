package io.ttfuzz.internal.trace.keys;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Estimates how many bits of a hash there are in some keys. */
public final class KeyBits {

  private KeyBits() {}

  /**
   * A bit counts if it varies, and in another way than the rest. Sign extension only repeats one.
   */
  public static int of(List<BigInteger> keys) {
    int ofRange = Collections.max(keys).subtract(Collections.min(keys)).bitLength();
    int width = keys.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
    Set<BitSet> ways = new HashSet<>();
    for (int bit = 0; bit <= width; bit++) {
      BitSet way = new BitSet();
      for (int key = 0; key < keys.size(); key++) {
        way.set(key, keys.get(key).testBit(bit) != keys.get(0).testBit(bit));
      }
      ways.add(way);
    }
    ways.remove(new BitSet());
    return Math.min(ofRange, ways.size());
  }
}
