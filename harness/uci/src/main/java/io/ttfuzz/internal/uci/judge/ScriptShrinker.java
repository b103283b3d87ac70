package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.uci.script.Script;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Makes a failing case smaller for as long as it keeps its flaw. */
public final class ScriptShrinker {
  private static final int TRIALS = 400;
  private static final int TRIALS_WITH_RESTARTS = 40;
  private static final int TRIALS_WITH_HANGS = 4;

  /**
   * Trials are counted so that results repeat. The clock only ends the shrinking of a slow engine.
   */
  private static final Duration LONGEST = Duration.ofSeconds(20);

  private final UciExaminer examiner;
  private final Referee referee;
  private final BooleanSupplier cancelled;
  private final ScriptEdits edits;

  public ScriptShrinker(UciExaminer examiner, Referee referee, BooleanSupplier cancelled) {
    this.examiner = examiner;
    this.referee = referee;
    long start = System.nanoTime();
    this.cancelled =
        () -> cancelled.getAsBoolean() || System.nanoTime() - start > LONGEST.toNanos();
    edits = new ScriptEdits(referee.endgames());
  }

  /** Returns the smallest case that fails in a new process, or else what was seen, as flaky. */
  public UciFinding minimize(Script whole, UciFailure seen) {
    Script original = whole.firstCalls(seen.rulings().size());
    UciFlaw flaw = seen.flaw();
    int trials =
        flaw == UciFlaw.TIMEOUT
            ? TRIALS_WITH_HANGS
            : flaw == UciFlaw.CRASH ? TRIALS_WITH_RESTARTS : TRIALS;
    UciFinding found = confirmed(shrink(original, flaw, trials, false), flaw);
    if (found == null && confirmed(original, flaw) != null) {
      // The engine keeps something across ucinewgame, which misled the quick trials.
      found = confirmed(shrink(original, flaw, Math.min(trials, TRIALS_WITH_RESTARTS), true), flaw);
    }
    return found != null
        ? found
        : new UciFinding(original, seen.rulings(), seen, UciFinding.Repeat.FLAKY);
  }

  private @Nullable UciFinding confirmed(Script script, UciFlaw flaw) {
    return examiner
        .afresh()
        .failure(script, referee, flaw)
        .map(failure -> UciFinding.of(script, failure, examiner, referee))
        .orElse(null);
  }

  private Script shrink(Script original, UciFlaw flaw, int trials, boolean restarts) {
    Set<Script> tried = new HashSet<>();
    Script best = original;
    Iterator<Script> candidates = edits.of(best).iterator();
    while (candidates.hasNext() && tried.size() < trials && !cancelled.getAsBoolean()) {
      Script candidate = candidates.next();
      // As the last call, one that was cut short on purpose would be judged after all.
      boolean isFair =
          flaw.kind().isMisbehaviour()
              || !candidate.last().hasLimit("nodes")
              || original.last().hasLimit("nodes");
      if (isFair
          && Arrays.compare(edits.size(candidate), edits.size(best)) < 0
          && tried.add(candidate)) {
        Optional<UciFailure> failure =
            (restarts ? examiner.afresh() : examiner).failure(candidate, referee, flaw);
        if (failure.isPresent()) {
          best = candidate.firstCalls(failure.get().rulings().size());
          candidates = edits.of(best).iterator();
        }
      }
    }
    return best;
  }
}
