package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the shrinker looks for.
 *
 * @param fit returns a candidate as it would really be run, or null if it could not be
 * @param stillFails tells whether a fitted candidate fails as the original does
 */
public record Goal(Function<Case, @Nullable Case> fit, Predicate<Case> stillFails) {
  public static Goal of(Predicate<Case> stillFails) {
    return new Goal(candidate -> candidate, stillFails);
  }
}
