package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.uci.script.Script;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;

/** Makes a failing case smaller for as long as it keeps its flaw. */
public record ScriptShrinker(UciExaminer examiner, Referee referee) {
  public UciFailure shrink(UciFailure seen, Trials<UciFailure> trials) {
    ScriptEdits edits = new ScriptEdits(referee.endgames());
    Set<Script> tried = new HashSet<>();
    UciFailure best = seen.cutShort();
    boolean wasMisprint = isMisprint(seen);
    Iterator<Script> candidates = edits.of(best.source().script()).iterator();
    while (candidates.hasNext() && !trials.isRough() && !trials.budget().isOver()) {
      Script candidate = candidates.next();
      // As the last call, one that was cut short on purpose would be judged after all.
      boolean isFair =
          seen.endsProcess()
              || !candidate.last().hasLimit("nodes")
              || seen.call().hasLimit("nodes");
      if (isFair
          && Arrays.compare(edits.size(candidate), edits.size(best.source().script())) < 0
          && tried.add(candidate)) {
        // A misprint shows in nearly any case, so it would take the place of any other bug.
        Optional<UciFailure> failure =
            trials.attempt(
                () ->
                    examiner
                        .failure(candidate, referee, seen.flaw())
                        .filter(found -> isMisprint(found) == wasMisprint));
        if (failure.isPresent()) {
          best = failure.get();
          candidates = edits.of(best.source().script()).iterator();
        }
      }
    }
    return best;
  }

  private boolean isMisprint(UciFailure failure) {
    return UciBug.isMisprint(failure, examiner.reading(), referee);
  }
}
