package io.ttfuzz.internal.shrink;

import io.ttfuzz.game.Case;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts candidates to the predicate, and keeps account of the budget. */
final class Trials {
  private final Predicate<Case> stillFails;
  private final Rebuilder rebuilder;
  private final BooleanSupplier expired;
  private long workLeft;
  private boolean renumber;

  Trials(Case original, Predicate<Case> stillFails, Budget budget) {
    this.stillFails = stillFails;
    rebuilder = new Rebuilder(original);
    expired = budget.expired();
    workLeft = budget.work();
  }

  boolean remain() {
    return workLeft > 0 && !expired.getAsBoolean();
  }

  /** Returns the edited case if it is valid, wanted and still fails. */
  @Nullable Case attempt(Case source, Edit edit, Predicate<Case> wanted) {
    workLeft -= source.game().size() + source.steps().size();
    Case candidate = rebuilder.apply(source, edit, renumber);
    return candidate != null && wanted.test(candidate) && stillFails.test(candidate)
        ? candidate
        : null;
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
