package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.uci.judge.Referee;
import io.ttfuzz.internal.uci.judge.UciExaminer;
import io.ttfuzz.internal.uci.judge.UciFailure;
import io.ttfuzz.internal.uci.script.Script;
import io.ttfuzz.internal.uci.script.ScriptGenerator;
import io.ttfuzz.internal.uci.script.UciToken;
import org.jspecify.annotations.Nullable;

/** The fuzzing loop for one chess engine. */
final class UciRunner implements Runner {
  private final UciTarget target;
  private final CaseSeeds seeds;
  private final Referee referee;
  private final UciExaminer examiner;

  /** The case that was made while the engine was busy with the last one. */
  private @Nullable Script next;

  private long nextOrdinal;

  UciRunner(UciTarget target, CaseSeeds seeds) {
    this.target = target;
    this.seeds = seeds;
    referee = UciTarget.referee(target.family());
    examiner = target.open();
  }

  @Override
  public void run(long ordinal, long to, Results results) {
    Script script = next != null && nextOrdinal == ordinal ? next : generate(ordinal);
    Runnable generateNext =
        () -> {
          nextOrdinal = ordinal + 1;
          next = generate(nextOrdinal);
        };
    UciOutcome outcome =
        new UciOutcome(
            examiner,
            examiner.caseOf(script, target.family()),
            examiner.rulings(script, referee, generateNext));
    for (UciFailure failure : outcome.under(target.subject().promise()).countIn(results.tally(0))) {
      results.failed(0, token(ordinal), failure, false, !examiner.engine().isRunning());
    }
  }

  @Override
  public long nanosPreparing() {
    return referee.endgames().nanosWaited();
  }

  @Override
  public void close() {
    examiner.close();
  }

  private Script generate(long ordinal) {
    return ScriptGenerator.generate(referee.endgames(), token(ordinal));
  }

  private UciToken token(long ordinal) {
    return new UciToken(target.family(), seeds.seed(ordinal));
  }
}
