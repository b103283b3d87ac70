package io.ttfuzz.internal.uci.selfplay;

import io.ttfuzz.internal.core.Finding;
import io.ttfuzz.internal.core.Repeat;
import io.ttfuzz.internal.driver.Budget;
import io.ttfuzz.internal.driver.CallShrinker;
import io.ttfuzz.internal.driver.Investigator;
import io.ttfuzz.internal.driver.Trials;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.tracedrun.report.TraceReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Repeats and shrinks the crashes and hangs of self-play. */
record NoAnswerInvestigator(SelfPlayEngine engine) implements Investigator<NoAnswer> {
  private static final int MOST_TRIALS = 200;

  @Override
  public Optional<NoAnswer> rerun(NoAnswer failure) {
    return again(failure, failure.source());
  }

  @Override
  public int mostTrials(NoAnswer failure) {
    return MOST_TRIALS;
  }

  @Override
  public NoAnswer shrink(NoAnswer failure, Trials<NoAnswer> trials) {
    return new CallShrinker<GameCalls, NoAnswer>(new GameCallEdits(), NoAnswer::source)
        .shrink(failure, trials, any -> true, calls -> again(failure, calls));
  }

  @Override
  public Finding explain(NoAnswer failure, Repeat repeat, Budget budget) {
    GameCall last = failure.source().last();
    String symptom =
        Text.format(
            "In call %d, '%s' after %s had no answer.",
            failure.source().count(),
            last.goCommand(),
            Text.count(last.moves().size(), "half-move"));
    return new Finding(
        failure,
        repeat,
        failure.variety() + (repeat == Repeat.FLAKY ? "-flaky" : ""),
        new Wording("", "", List.of(symptom), failure.detail()),
        failure.size(),
        Finding.BlamedStore.NONE,
        Map.of("step", failure.source().count(), "detail", failure.detail()),
        TraceReport.EMPTY);
  }

  private Optional<NoAnswer> again(NoAnswer failure, GameCalls calls) {
    return NoAnswer.in(engine.make(calls), engine).filter(failure::isLike);
  }
}
