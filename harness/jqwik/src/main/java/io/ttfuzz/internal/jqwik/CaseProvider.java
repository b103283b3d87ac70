package io.ttfuzz.internal.jqwik;

import io.ttfuzz.game.Case;
import io.ttfuzz.jqwik.Cases;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** Lets a property take a {@code @ForAll Case} with no provider method. */
public final class CaseProvider implements ArbitraryProvider {
  @Override
  public boolean canProvideFor(TypeUsage type) {
    return type.isOfType(Case.class);
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    return Set.of(Cases.any());
  }
}
