package io.ttfuzz.internal.owngame;

import io.ttfuzz.internal.campaign.CaseSeeds;
import io.ttfuzz.internal.campaign.Runner;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.owngame.inquiry.Adapter;
import io.ttfuzz.internal.owngame.inquiry.Fuzzer;
import io.ttfuzz.internal.owngame.inquiry.PlayFailure;
import io.ttfuzz.internal.owngame.script.PlayToken;
import java.util.List;

/** The fuzzing loop for one adapter. */
final class OwnGameRunner implements Runner {
  private final OwnGameArena arena;
  private final CaseSeeds seeds;
  private final Adapter adapter;
  private final Fuzzer fuzzer;
  private Tally tally = new Tally();

  OwnGameRunner(OwnGameArena arena, CaseSeeds seeds) {
    this.arena = arena;
    this.seeds = seeds;
    adapter = arena.open();
    fuzzer = new Fuzzer(adapter);
  }

  @Override
  public void run(long ordinal, long to, Listener listener) {
    PlayToken token =
        arena.family().withSeed(arena.seedOf(seeds.campaignSeed(), seeds.index(ordinal)));
    for (PlayFailure failure : fuzzer.run(token, arena.subject().promise(), tally)) {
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
