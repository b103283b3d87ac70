package io.ttfuzz.internal.uci.judge;

import io.ttfuzz.internal.core.Confirmation;
import io.ttfuzz.internal.uci.script.Script;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Makes a failing case smaller for as long as it keeps its flaw. */
public final class ScriptShrinker implements Confirmation<Script, ScriptShrinker.Run> {
  private static final int TRIALS = 400;
  private static final int TRIALS_WITH_RESTARTS = 40;
  private static final int TRIALS_WITH_HANGS = 4;

  /**
   * Trials are counted so that results repeat. The clock only ends the shrinking of a slow engine.
   */
  private static final Duration LONGEST = Duration.ofSeconds(20);

  /** A case, with its failure. */
  public record Run(Script script, UciFailure failure) {}

  private final UciFailure seen;
  private final UciFlaw flaw;
  private final UciExaminer examiner;
  private final Referee referee;
  private final BooleanSupplier cancelled;
  private final ScriptEdits edits;

  public ScriptShrinker(
      UciFailure seen, UciExaminer examiner, Referee referee, BooleanSupplier cancelled) {
    this.seen = seen;
    flaw = seen.flaw();
    this.examiner = examiner;
    this.referee = referee;
    long start = System.nanoTime();
    this.cancelled =
        () -> cancelled.getAsBoolean() || System.nanoTime() - start > LONGEST.toNanos();
    edits = new ScriptEdits(referee.endgames());
  }

  public UciEvidence minimize(Script whole) {
    Script original = whole.firstCalls(seen.rulings().size());
    return confirm(original, seen.signature())
        .map(run -> UciEvidence.of(run.script(), run.failure(), examiner, referee))
        .orElseGet(
            () ->
                new UciEvidence(
                    original,
                    seen.rulings(),
                    seen,
                    UciEvidence.Repeat.FLAKY,
                    Optional.empty(),
                    examiner.engine().name()));
  }

  /** Every run has a new process, since some engines keep their table across {@code ucinewgame}. */
  @Override
  public Optional<Run> failsAgain(Script script, boolean isFirst) {
    return examiner
        .afresh()
        .failure(script, referee, flaw)
        .map(failure -> new Run(script, failure));
  }

  @Override
  public Script shrink(Script original, boolean restarts) {
    int trials =
        flaw == UciFlaw.TIMEOUT
            ? TRIALS_WITH_HANGS
            : flaw == UciFlaw.CRASH || restarts ? TRIALS_WITH_RESTARTS : TRIALS;
    Set<Script> tried = new HashSet<>();
    Script best = original;
    boolean wasMisprint = isMisprint(original, seen);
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
        // A misprint shows in nearly any case, so it would take the place of any other bug.
        if (failure.isPresent() && isMisprint(candidate, failure.get()) == wasMisprint) {
          best = candidate.firstCalls(failure.get().rulings().size());
          candidates = edits.of(best).iterator();
        }
      }
    }
    return best;
  }

  private boolean isMisprint(Script script, UciFailure failure) {
    return UciBug.isMisprint(
        script.calls().get(failure.rulings().size() - 1), failure, examiner.reading(), referee);
  }
}
