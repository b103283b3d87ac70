package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Failure;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.uci.judge.UciReferee;
import io.ttfuzz.internal.uci.script.RunOrder;
import io.ttfuzz.internal.uci.script.UciToken;
import io.ttfuzz.internal.uci.traced.TracedUci;

/** The fuzzing loop for one chess engine. */
final class UciRunner implements Runner {
  private final UciTarget target;
  private final CaseSeeds seeds;
  private final UciReferee referee;
  private final TracedUci engine;
  private final UciFuzzer fuzzer;

  UciRunner(UciTarget target, CaseSeeds seeds) {
    this.target = target;
    this.seeds = seeds;
    referee = UciTarget.referee(target.family());
    engine = target.starter().start();
    fuzzer = new UciFuzzer(engine, target.subject().promise());
  }

  @Override
  public void run(long ordinal, long to, Results results) {
    UciToken token = token(ordinal);

    for (Failure failure :
        fuzzer.run(token, token(ordinal + 1), referee, results.tally(0), results::isStopped)) {
      results.failed(0, token, failure, false, failure.endsProcess());
    }
  }

  @Override
  public long nanosPreparing() {
    return referee.endgames().nanosWaited();
  }

  @Override
  public void close() {
    engine.close();
  }

  private UciToken token(long ordinal) {
    return RunOrder.token(
        target.family(), engine.habits() != null, seeds.campaignSeed(), seeds.index(ordinal));
  }
}
