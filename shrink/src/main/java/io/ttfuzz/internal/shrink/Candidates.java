package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Step;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts candidates to the predicate, and keeps account of the {@link Effort}. */
final class Candidates {
  /** How many visits sooner a clock is tried, when an edit alone does not keep the failure. */
  private static final int MOST_HURRY = 3;

  private final Goal goal;
  private final Rebuilder rebuilder;
  private final BooleanSupplier expired;
  private final BooleanSupplier hurried;
  private long workLeft;
  private long walkWorkLeft;
  private boolean renumber;

  Candidates(Case original, Goal goal, Effort effort) {
    this.goal = goal;
    rebuilder = new Rebuilder(original);
    expired = effort.expired();
    hurried = effort.hurried();
    workLeft = effort.work();
    walkWorkLeft = effort.walkWork();
  }

  /** Charges a walk for one more try from a case, and tells whether it may have it. */
  boolean allowWalkFrom(Case source) {
    walkWorkLeft -= source.game().size() + source.steps().size();
    return walkWorkLeft > 0 && remain();
  }

  boolean isHurried() {
    return hurried.getAsBoolean();
  }

  boolean remain() {
    return workLeft > 0 && !expired.getAsBoolean();
  }

  /** Returns the edited case if it is valid, wanted and still fails. */
  @Nullable Case attempt(Case source, Edit edit, Predicate<Case> wanted) {
    workLeft -= source.game().size() + source.steps().size();
    Case candidate = rebuilder.apply(source, edit, renumber);
    candidate = candidate == null ? null : goal.fit().apply(candidate);
    return candidate != null && wanted.test(candidate) && goal.stillFails().test(candidate)
        ? candidate
        : null;
  }

  /**
   * Also tries the edit with the clocks running out sooner. They count visits, so an edit that
   * saves some would else move the interruption to another place.
   */
  @Nullable Case attemptInTime(Case source, Edit edit, Predicate<Case> wanted) {
    Case result = attempt(source, edit, wanted);
    int latestStop =
        source.steps().stream()
            .mapToInt(step -> step instanceof Step.Call call ? call.stop() : 0)
            .max()
            .orElse(0);
    for (int visits = 1;
        result == null && visits <= Math.min(MOST_HURRY, latestStop - 1);
        visits++) {
      int hurry = visits;
      result =
          attempt(
              source,
              draft -> {
                edit.apply(draft);
                draft.hurryClocks(hurry);
              },
              wanted);
    }
    return result;
  }

  /**
   * Numbers this and all later candidates canonically, unless the failure hangs on the numbering,
   * as it does in a table that hashes node numbers.
   */
  Case renumberIfHarmless(Case source) {
    if (renumber || !remain()) {
      return source;
    }
    renumber = true;
    Case renumbered = attempt(source, draft -> {}, any -> true);
    renumber = renumbered != null;
    return renumbered == null ? source : renumbered;
  }
}
