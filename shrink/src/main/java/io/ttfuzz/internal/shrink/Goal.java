package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the shrinker looks for.
 *
 * @param stillFails tells whether a fitted candidate fails as the original does
 */
public record Goal(Fit fit, Predicate<Case> stillFails) {
  /** Adapts candidates to what a search can take. */
  @FunctionalInterface
  public interface Fit {
    /** Returns a candidate as it would really be run, or null if it could not be. */
    @Nullable Case apply(Case candidate);
  }

  public static Goal of(Predicate<Case> stillFails) {
    return new Goal(candidate -> candidate, stillFails);
  }
}
