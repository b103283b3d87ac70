package io.ttfuzz.internal.judge;

import io.ttfuzz.game.Flag;
import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.game.Verdict;
import io.ttfuzz.internal.play.TableUse;

/** What only generated games can count, in fields that the loop can afford. */
final class TreeCounts {
  final long[] entryVerdicts = new long[Verdict.values().length];
  final TableUse table = new TableUse();

  /** The search's node visits in the sampled cases, and plain alpha-beta's in the same calls. */
  long sampledVisits;

  long alphaBetaVisits;

  void addTo(Tally tally) {
    tally.add("entryVerdicts", Verdict.values(), entryVerdicts);
    tally.add("table.hits", Flag.values(), table.hitsByFlag);
    tally.add("table.probes", table.probes);
    tally.add("table.deeperHits", table.deeperHits);
    tally.add("table.cutoffs", table.cutoffs);
    tally.add("sampledVisits", sampledVisits);
    tally.add("alphaBetaVisits", alphaBetaVisits);
  }
}
