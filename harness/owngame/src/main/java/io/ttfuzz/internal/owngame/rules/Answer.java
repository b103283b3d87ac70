package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.game.MissingAnswer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What came of one search. */
public sealed interface Answer extends Serializable {
  /** A value, a move or both. The value is NaN if there is none. */
  record Found(double value, @Nullable String move) implements Answer {
    public boolean hasValue() {
      return !Double.isNaN(value);
    }
  }

  record Missing(MissingAnswer why) implements Answer {}
}
