package io.ttfuzz.internal.owngame.traced;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.owngame.rules.Rules;
import java.util.Optional;

/** Repeats and shrinks the crashes, hangs and illegal moves of calls that have no region. */
record BadAnswerInvestigator(Rules rules) implements Investigator<BadAnswer> {
  private static final int MOST_TRIALS = 200;

  @Override
  public Optional<BadAnswer> rerun(BadAnswer failure) {
    return again(failure, failure.source());
  }

  @Override
  public int mostTrials(BadAnswer failure) {
    return MOST_TRIALS;
  }

  @Override
  public BadAnswer shrink(BadAnswer failure, Trials<BadAnswer> trials) {
    return new CallShrinker<PlayCalls, BadAnswer>(new PlayEdits(rules), BadAnswer::source)
        .shrink(failure, trials, any -> true, calls -> again(failure, calls));
  }

  @Override
  public Finding explain(BadAnswer failure, Repeat repeat, Budget budget) {
    return failure.explained(repeat);
  }

  private Optional<BadAnswer> again(BadAnswer failure, PlayCalls calls) {
    return CallRun.of(rules, calls.all()).badAnswer().filter(failure::isLike);
  }
}
