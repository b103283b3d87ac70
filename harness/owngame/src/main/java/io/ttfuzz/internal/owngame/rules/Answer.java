package io.ttfuzz.internal.owngame.rules;

import io.ttfuzz.internal.game.MissingAnswer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What came of one search. */
public sealed interface Answer extends Serializable {
  record Found(double value, @Nullable String move) implements Answer {}

  record Missing(MissingAnswer why) implements Answer {}
}
