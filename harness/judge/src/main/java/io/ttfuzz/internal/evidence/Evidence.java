package io.ttfuzz.internal.evidence;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.Features;
import org.jspecify.annotations.Nullable;

/**
 * A case with what a search did in it: all that a report is made from.
 *
 * @param violation the worst failure; null when a case that passes is drawn
 * @param flaky whether the failure was seen once and did not repeat
 */
public record Evidence(
    String search,
    Promise promise,
    Features features,
    Case source,
    @Nullable Violation violation,
    Recording recording,
    boolean flaky) {

  public Game game() {
    return source.game();
  }

  /** Tells whether the search runs out of sight, on a table of its own. */
  public boolean ownsTable() {
    return features.has(Feature.OWN_TABLE);
  }

  /** Returns the step that the report is about: the failing call, or else the last one. */
  public int step() {
    return violation != null
        ? violation.step()
        : recording.calls().get(recording.calls().size() - 1).step;
  }
}
