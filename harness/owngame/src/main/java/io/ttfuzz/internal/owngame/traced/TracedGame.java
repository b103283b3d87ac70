package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.rules.Rules;
import io.ttfuzz.internal.owngame.script.Play;
import io.ttfuzz.internal.tracedrun.EngineTrace;
import io.ttfuzz.internal.tracedrun.TraceFailure;
import io.ttfuzz.internal.tracedrun.TraceVerdict;
import io.ttfuzz.internal.tracedrun.TracedEngine;
import io.ttfuzz.internal.tracedrun.TracedRun;
import io.ttfuzz.internal.tracedrun.report.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A user's own game behind the traced run. */
final class TracedGame implements TracedEngine<PlayCalls> {
  private static final int CASES_OF_THE_SAMPLE = 6;

  private final Rules rules;
  final TracedRun<PlayCalls> run = new TracedRun<>(this);

  TracedGame(Rules rules) {
    this.rules = rules;
  }

  /** Judges the calls since the table was last emptied, whoever made them. */
  TraceVerdict judgeLatest() {
    return rules.withoutStopping(() -> run.judge(latest()));
  }

  /** A wrong answer may follow from a wrong entry or key, and the trace can name that. */
  static List<Failure> failures(
      TraceVerdict trace, Optional<BadAnswer> badAnswer, List<PlayFailure> ofRegion) {
    List<Failure> failures = new ArrayList<>(trace.failures());
    badAnswer.ifPresent(failures::add);
    boolean isExplained = !failures.isEmpty();
    ofRegion.stream()
        .filter(
            failure ->
                !isExplained || failure instanceof PlayFailure.OfKey || failure.endsProcess())
        .forEach(failures::add);
    return failures;
  }

  @Override
  public EngineTrace trace() {
    return rules.tap().trace();
  }

  @Override
  public PlayCalls play(PlayCalls calls) {
    CallRun.of(rules, calls.all());
    return latest();
  }

  @Override
  public void restart() {
    rules.close();
  }

  @Override
  public void distrustForget() {
    rules.distrustForget();
  }

  @Override
  public List<Supplier<PlayCalls>> sample() {
    return IntStream.range(0, CASES_OF_THE_SAMPLE)
        .<Supplier<PlayCalls>>mapToObj(
            seed ->
                () -> {
                  TracedCases.play(rules, TracedCases.token(rules.abilities(), 0, seed));
                  return latest();
                })
        .toList();
  }

  @Override
  public Optional<PlayCalls> unstopped(PlayCalls calls, int call, int nodes) {
    Play.Call stopped = calls.all().get(call);
    PlayCalls longer = new PlayCalls(List.of(stopped.stoppedAfter(3L * stopped.stop() + 1000)));
    return Optional.of(calls.without(call, calls.count()).then(longer))
        .filter(any -> stopped.stop() > 0);
  }

  @Override
  public Places places(TraceFailure<PlayCalls> failure, Budget budget) {
    return new PlayPlaces(rules, failure, budget);
  }

  private PlayCalls latest() {
    return new PlayCalls(rules.tap().calls());
  }
}
