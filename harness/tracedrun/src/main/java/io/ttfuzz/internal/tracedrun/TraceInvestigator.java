package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Repeats, shrinks and explains the failures of a trace, for any engine that can be called again.
 *
 * @param isFair tells whether a candidate is worth a trial, given the case that failed
 */
public record TraceInvestigator<C extends CallList<C>>(
    TracedRun<C> run, CallShrinker.Edits<C> edits, BiPredicate<C, C> isFair)
    implements Investigator<TraceFailure<C>> {
  /** A trial costs one, and one more for so many nodes. So a seed gives one id on any machine. */
  private static final int NODES_PER_TRIAL = 10_000;

  private static final int MOST_TRIALS = 300;

  /** Only an engine with a few thousand nodes a second meets this limit. */
  private static final Duration MOST_TIME = Budget.TIME.multipliedBy(5);

  @Override
  public Optional<TraceFailure<C>> rerun(TraceFailure<C> failure) {
    return like(failure, run.play(failure.source()));
  }

  @Override
  public int mostTrials(TraceFailure<C> failure) {
    return failure.oldProcess() > 0 ? 0 : MOST_TRIALS;
  }

  @Override
  public Duration mostTime(TraceFailure<C> failure) {
    return MOST_TIME;
  }

  @Override
  public TraceFailure<C> shrink(TraceFailure<C> failure, Trials<TraceFailure<C>> trials) {
    return new CallShrinker<C, TraceFailure<C>>(edits, TraceFailure::source)
        .shrink(
            failure,
            trials,
            calls -> isFair.test(calls, failure.source()),
            calls -> {
              TraceVerdict verdict = run.play(calls);
              trials
                  .budget()
                  .spend((int) (verdict.judgement().count(Judgement.NODES) / NODES_PER_TRIAL));
              return like(failure, verdict);
            });
  }

  @Override
  public Finding explain(TraceFailure<C> failure, Repeat repeat, Budget budget) {
    TraceFailure<C> shown = failure;
    for (Map.Entry<String, C> plainer : run.engine().withoutOptions(failure.source()).entrySet()) {
      if (repeat == Repeat.STEADY
          && budget.allows(1)
          && run.play(plainer.getValue()).judgement().isClean()) {
        shown =
            shown.and("The case needs " + plainer.getKey() + ": it passes without that option.");
      }
    }
    return shown.explained(repeat, run.engine().places(failure, budget));
  }

  @Override
  public Optional<String> namedCause(TraceFailure<C> failure, Budget budget) {
    return Optional.of(failure.variety()).filter(TraceCoverage.BUGS::contains);
  }

  /** What only an old process shows is another bug than what a new one does. */
  @SuppressWarnings("unchecked") // The failures of a run hold calls of its own engine.
  private Optional<TraceFailure<C>> like(TraceFailure<C> failure, TraceVerdict verdict) {
    return verdict.failures().stream()
        .filter(failure::isLike)
        .map(found -> (TraceFailure<C>) found)
        .filter(found -> found.oldProcess() == 0)
        .findFirst();
  }
}
