package io.ttfuzz.internal.tracedrun;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Outcome;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.core.Subject;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallList;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Tester;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.trace.judgement.Judgement;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * Repeats, shrinks and explains the failures of a trace, and leaves all else to a kind's own
 * tester.
 *
 * @param isFair tells whether a candidate is worth a trial, given the case that failed
 */
public record TracedTester<S, C extends CallList<C>>(
    Tester<S, Failure> others,
    TracedRun<C> run,
    CallShrinker.Edits<C> edits,
    BiPredicate<C, C> isFair)
    implements Tester<S, Failure> {
  /** A trial costs one, and one more for so many nodes. So a seed gives one id on any machine. */
  private static final int NODES_PER_TRIAL = 10_000;

  private static final int MOST_TRIALS = 300;

  /** Only an engine with a few thousand nodes a second meets so many times the usual limit. */
  private static final int TIMES_AS_LONG = 5;

  @Override
  public Subject subject() {
    return others.subject();
  }

  @Override
  public S read(Path file, Consumer<String> notes) {
    return others.read(file, notes);
  }

  @Override
  public S reread(Path file, String token) {
    return others.reread(file, token);
  }

  @Override
  public Outcome<Failure> run(S source) {
    return others.run(source);
  }

  @Override
  public List<Failure> fuzz(String token, Tally tally) {
    return others.fuzz(token, tally);
  }

  @Override
  public Optional<Failure> rerun(Failure failure) {
    return failure instanceof TraceFailure
        ? like(failure, run.play(own(failure).source()))
        : others.rerun(failure);
  }

  @Override
  public void restart() {
    others.restart();
  }

  @Override
  public boolean forgets() {
    return others.forgets();
  }

  @Override
  public int mostTrials(Failure failure) {
    return failure instanceof TraceFailure<?> traced
        ? (traced.oldProcess() > 0 ? 0 : MOST_TRIALS)
        : others.mostTrials(failure);
  }

  @Override
  public Duration mostTime(Failure failure) {
    return others
        .mostTime(failure)
        .multipliedBy(failure instanceof TraceFailure ? TIMES_AS_LONG : 1);
  }

  @Override
  public Failure shrink(Failure failure, Trials<Failure> trials) {
    if (!(failure instanceof TraceFailure)) {
      return others.shrink(failure, trials);
    }
    return new CallShrinker<C, Failure>(edits, found -> own(found).source())
        .shrink(
            failure,
            trials,
            calls -> isFair.test(calls, own(failure).source()),
            calls -> {
              TraceVerdict verdict = run.play(calls);
              trials
                  .budget()
                  .spend((int) (verdict.judgement().count(Judgement.NODES) / NODES_PER_TRIAL));
              return like(failure, verdict);
            });
  }

  @Override
  public Finding explain(Failure failure, Repeat repeat, Budget budget) {
    return failure instanceof TraceFailure
        ? own(failure).explained(repeat, run.engine().places(own(failure), budget))
        : others.explain(failure, repeat, budget);
  }

  @Override
  public Optional<String> namedCause(Failure failure, Budget budget) {
    return failure instanceof TraceFailure
        ? Optional.of(failure.variety()).filter(TraceCoverage.BUGS::contains)
        : others.namedCause(failure, budget);
  }

  @Override
  public List<String> warnings() {
    return others.warnings();
  }

  @Override
  public void close() {
    others.close();
  }

  /** What only an old process shows is another bug than what a new one does. */
  private Optional<Failure> like(Failure failure, TraceVerdict verdict) {
    return verdict.failures().stream()
        .filter(found -> failure.isLike(found) && own(found).oldProcess() == 0)
        .findFirst();
  }

  @SuppressWarnings("unchecked") // A failure is only given to the tester of its search.
  private TraceFailure<C> own(Failure failure) {
    return (TraceFailure<C>) failure;
  }
}
