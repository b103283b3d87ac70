package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.kind.CaseSeeds;
import io.ttfuzz.internal.kind.Runner;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.List;

/** The fuzzing loop for one adapter. */
final class OwnGameRunner implements Runner {
  private final OwnGameTarget target;
  private final CaseSeeds seeds;
  private final Adapter adapter;
  private final Fuzzer fuzzer;
  private Tally tally = new Tally();

  OwnGameRunner(OwnGameTarget target, CaseSeeds seeds) {
    this.target = target;
    this.seeds = seeds;
    adapter = target.open();
    fuzzer = new Fuzzer(adapter);
  }

  @Override
  public void run(long ordinal, long to, Listener listener) {
    PlayToken token =
        target.family().withSeed(target.seedOf(seeds.campaignSeed(), seeds.index(ordinal)));
    for (PlayFailure failure : fuzzer.run(token, target.subject().promise(), tally)) {
      listener.failed(0, failure, false, failure.flaw().kind().isMisbehaviour());
    }
  }

  @Override
  public List<Tally> takeTallies() {
    Tally taken = tally;
    tally = new Tally();
    return List.of(taken);
  }

  @Override
  public void close() {
    adapter.close();
  }
}
