package io.ttfuzz.internal.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.internal.generate.Family;
import io.ttfuzz.internal.generate.Token;
import io.ttfuzz.internal.shrink.Shrinker;
import io.ttfuzz.internal.shrink.Size;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Draws a token's seed from jqwik, so that jqwik's seed repeats the case. */
public record CaseArbitrary(Family family) implements Arbitrary<Case> {
  @Override
  public RandomGenerator<Case> generator(int genSize) {
    return random -> new ShrinkableCase(new Token(family, random.nextLong()).toCase());
  }

  @Override
  public EdgeCases<Case> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  private record ShrinkableCase(Case value) implements Shrinkable<Case> {
    @Override
    public Stream<Shrinkable<Case>> shrink() {
      return Shrinker.candidates(value).map(ShrinkableCase::new);
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(new Size(value).measures());
    }
  }
}
