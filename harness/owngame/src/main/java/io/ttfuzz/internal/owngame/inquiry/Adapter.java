package io.ttfuzz.internal.owngame.inquiry;

import io.ttfuzz.internal.owngame.keys.KeySample;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.rules.Wire;
import io.ttfuzz.internal.owngame.script.Moves;
import io.ttfuzz.internal.owngame.script.Play;
import java.util.function.Supplier;

/** One user's adapter, with what is learnt of it only once. */
public final class Adapter implements AutoCloseable {
  private final Rules rules;
  private final KeySample chance;
  private final Misreadings misreadings;
  private final RegionCache regions;
  private boolean wasAskedToTrace;

  public Adapter(Supplier<Wire> wires) {
    rules = new Rules(wires);
    chance = new KeySample(rules);
    regions = new RegionCache(this);
    misreadings = new Misreadings(this);
  }

  public Rules rules() {
    return rules;
  }

  /**
   * Tells whether its search prints a trace. Unless that is known, it makes one shallow call to
   * see, which nothing judges.
   */
  public boolean tracesAt(Moves line) {
    if (!rules.hasTraced()
        && !wasAskedToTrace
        && rules.abilities().searches()
        && rules.whyIllegal(line) == null) {
      wasAskedToTrace = true;
      rules.forget();
      rules.search(rules.abilities().fitted(new Play.Call(line, 1)), () -> 1);
      // A forget that leaves something behind must not spoil the first case.
      rules.close();
    }
    return rules.hasTraced();
  }

  RegionCache regions() {
    return regions;
  }

  KeySample chance() {
    return chance;
  }

  Misreadings misreadings() {
    return misreadings;
  }

  @Override
  public void close() {
    rules.close();
    rules.tap().trace().close();
  }
}
