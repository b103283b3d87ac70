package io.ttfuzz.internal.driver;

import io.ttfuzz.internal.core.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a list of calls smaller, one edit at a time, for as long as it keeps its failure. */
public record CallShrinker<C extends CallList<C>, F extends Failure>(
    Edits<C> edits, Function<F, C> callsOf) {
  /** What only one kind of case knows of its calls. */
  public interface Edits<C> {
    /**
     * Returns what makes one case smaller than another with as many calls, the weightiest first.
     */
    int[] size(C calls);

    /** Returns the cases that one edit reaches, other than by leaving a run of calls out. */
    Stream<C> simpler(C calls);
  }

  /**
   * Returns the failure of the smallest.
   *
   * @param isFair tells whether a candidate is worth a trial
   * @param run returns a candidate's failure, if it is like the first
   */
  public F shrink(F seen, Trials<F> trials, Predicate<C> isFair, Function<C, Optional<F>> run) {
    Set<C> tried = new HashSet<>();
    F best = seen;
    Iterator<C> candidates = candidates(callsOf.apply(best));
    while (!trials.isRough() && !trials.budget().isOver() && candidates.hasNext()) {
      C candidate = candidates.next();
      C now = callsOf.apply(best);
      if (isSmaller(candidate, now) && isFair.test(candidate) && tried.add(candidate)) {
        Optional<F> failure =
            trials
                .attempt(() -> run.apply(candidate))
                .filter(found -> isSmaller(callsOf.apply(found), now));
        if (failure.isPresent()) {
          best = failure.get();
          candidates = candidates(callsOf.apply(best));
        }
      }
    }
    return best;
  }

  /** Returns those first that can remove the most. */
  private Iterator<C> candidates(C calls) {
    List<C> shorter = new ArrayList<>();
    for (int run = calls.count() - 1; run > 0; run /= 2) {
      for (int from = 0; from + run <= calls.count(); from += run) {
        shorter.add(calls.without(from, from + run));
      }
    }
    return Stream.concat(shorter.stream(), edits.simpler(calls)).iterator();
  }

  private boolean isSmaller(C one, C other) {
    return one.count() < other.count()
        || (one.count() == other.count() && Arrays.compare(edits.size(one), edits.size(other)) < 0);
  }
}
