package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.endgame.Endgames;
import io.ttfuzz.internal.uci.script.Script;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes a failing script smaller for as long as it keeps its failure. */
public record ScriptShrinker(Endgames endgames, Trials<Failure> trials) {
  /**
   * Returns the failure of the smallest.
   *
   * @param isFair tells whether a script is worth a trial
   * @param run returns a script's failure, if it is like the first
   */
  @SuppressWarnings("unchecked") // The trials return what they were given.
  public <F extends ScriptFailure> F shrink(
      F seen, Predicate<Script> isFair, Function<Script, Optional<F>> run) {
    ScriptEdits edits = new ScriptEdits(endgames);
    Set<Script> tried = new HashSet<>();
    F best = seen;
    Iterator<Script> candidates = edits.of(best.source().script()).iterator();
    while (candidates.hasNext() && !trials.isRough() && !trials.budget().isOver()) {
      Script candidate = candidates.next();
      if (isFair.test(candidate)
          && Arrays.compare(edits.size(candidate), edits.size(best.source().script())) < 0
          && tried.add(candidate)) {
        Optional<Failure> failure = trials.attempt(() -> run.apply(candidate).map(found -> found));
        if (failure.isPresent()) {
          best = (F) failure.get();
          candidates = edits.of(best.source().script()).iterator();
        }
      }
    }
    return best;
  }
}
