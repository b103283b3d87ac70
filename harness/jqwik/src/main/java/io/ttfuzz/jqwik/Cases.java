package io.ttfuzz.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.jqwik.CaseArbitrary;
import net.jqwik.api.Arbitrary;

/**
 * Arbitraries of cases, which shrink through ttfuzz's passes. A parameter {@code @ForAll Case} gets
 * {@link #any} by itself.
 */
public final class Cases {
  private Cases() {}

  /** Returns cases with evals from -100 to 100, which suit every search. */
  public static Arbitrary<Case> any() {
    return new CaseArbitrary(new Family(0, 0, true));
  }

  /** Returns cases with evals up to {@link Game#INFINITY}, for searches that can hold them. */
  public static Arbitrary<Case> withWideEvals() {
    return new CaseArbitrary(Family.DEFAULT);
  }
}
