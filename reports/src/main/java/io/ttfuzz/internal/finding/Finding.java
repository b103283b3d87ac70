package io.ttfuzz.internal.finding;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Game;
import io.ttfuzz.game.Promise;
import org.jspecify.annotations.Nullable;

/**
 * A case with what a search did in it: all that a report is made from.
 *
 * @param failure the worst failure; null when a case that passes is drawn
 * @param ttw what TTW does with the same case
 * @param ownsTable whether the search's table is out of sight
 * @param flaky whether the failure was seen once and did not repeat
 */
public record Finding(
    String search,
    Promise promise,
    Case source,
    @Nullable Failure failure,
    Trace trace,
    Trace ttw,
    boolean ownsTable,
    boolean flaky) {

  public Game game() {
    return source.game();
  }

  public boolean expected() {
    return failure == null || failure.signature().isExpectedUnder(promise);
  }

  /** Returns the step that the report is about: the failing call, or else the last one. */
  public int step() {
    return failure != null ? failure.step() : trace.calls().get(trace.calls().size() - 1).step;
  }
}
