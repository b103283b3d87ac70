package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.owngame.keys.Chance;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Wire;
import java.util.function.Supplier;

/** One user's adapter, with what is learnt of it only once. */
public final class Adapter implements AutoCloseable {
  private final Rules rules;
  private final Chance chance;
  private final Misreadings misreadings;
  private final RegionCache regions;

  public Adapter(Supplier<Wire> wires) {
    rules = new Rules(wires);
    chance = new Chance(rules);
    regions = new RegionCache(this);
    misreadings = new Misreadings(this);
  }

  public Rules rules() {
    return rules;
  }

  RegionCache regions() {
    return regions;
  }

  Chance chance() {
    return chance;
  }

  Misreadings misreadings() {
    return misreadings;
  }

  @Override
  public void close() {
    rules.close();
  }
}
