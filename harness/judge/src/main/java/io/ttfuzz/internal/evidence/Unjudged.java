package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import org.jspecify.annotations.Nullable;

/** Which calls on a game say nothing about a promise. */
public final class Unjudged {
  private Unjudged() {}

  /** Returns why a call is not judged, or null if it is. */
  public static @Nullable String ofCall(Promise promise, Features features, boolean interrupted) {
    if (promise == Promise.MATES && !features.has(Feature.MATE)) {
      return "it promises only mates, and declares no mate score";
    }
    return interrupted && !features.showsStores()
        ? "it was interrupted, and its table is hidden"
        : null;
  }
}
