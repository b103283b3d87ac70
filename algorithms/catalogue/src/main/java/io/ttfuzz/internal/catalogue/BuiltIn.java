package io.ttfuzz.internal.catalogue;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.play.Algorithm;
import io.ttfuzz.internal.play.Machine;
import io.ttfuzz.internal.play.Player;
import io.ttfuzz.internal.play.Traits;
import java.util.function.Supplier;

/** A search of the catalogue, with its promise and where it comes from. */
public record BuiltIn(
    String name,
    Promise promise,
    String summary,
    String source,
    Traits traits,
    Supplier<Algorithm> factory) {

  static BuiltIn of(
      String name, Promise promise, String summary, String source, Algorithm algorithm) {
    return new BuiltIn(name, promise, summary, source, Traits.PLAIN, () -> algorithm);
  }

  public BuiltIn with(Feature feature) {
    return new BuiltIn(name, promise, summary, source, traits.with(feature), factory);
  }

  public Player newPlayer() {
    return new Machine(factory.get(), traits);
  }

  /** Tells whether the search is known to lose its witness, so that a healthy run finds that. */
  public boolean isCanary() {
    return promise == Promise.BRACKET || promise == Promise.NONE;
  }
}
