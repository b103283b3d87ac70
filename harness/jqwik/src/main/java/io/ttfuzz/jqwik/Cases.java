package io.ttfuzz.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.jqwik.CaseArbitrary;
import io.ttfuzz.internal.play.Traits;
import io.ttfuzz.search.Search;
import net.jqwik.api.Arbitrary;

/**
 * Arbitraries of cases, which shrink through ttfuzz's passes. A parameter {@code @ForAll Case} gets
 * {@link #any} by itself.
 */
public final class Cases {
  private Cases() {}

  /** Returns cases with evals from -100 to 100, and neither mates nor captures. */
  public static Arbitrary<Case> any() {
    return new CaseArbitrary(Family.DEFAULT.suiting(Features.of(Feature.STOP), Family.SMALL_EVALS));
  }

  /**
   * Returns the cases that {@code ttfuzz fuzz} gives the search: with the mates, captures, evals
   * and windows that it asks for.
   */
  public static Arbitrary<Case> suiting(Search search) {
    Traits traits = Traits.of(search);
    return new CaseArbitrary(Family.DEFAULT.suiting(traits.features(), traits.generatedEvals()));
  }

  /** Returns cases with evals up to {@link Game#INFINITY}, for searches that can hold them. */
  public static Arbitrary<Case> withWideEvals() {
    return new CaseArbitrary(Family.DEFAULT.suiting(Features.of(Feature.STOP), Family.WIDE_EVALS));
  }
}
