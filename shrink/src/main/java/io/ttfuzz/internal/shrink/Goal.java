package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the shrinker looks for.
 *
 * @param stillFails tells whether a fitted candidate fails as the original does
 * @param onMinimum hears of each case that no single edit makes smaller
 */
public record Goal(Fit fit, Predicate<Case> stillFails, Consumer<Case> onMinimum) {
  public Goal(Fit fit, Predicate<Case> stillFails) {
    this(fit, stillFails, minimum -> {});
  }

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
