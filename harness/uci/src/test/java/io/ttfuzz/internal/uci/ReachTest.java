package io.ttfuzz.internal.uci;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.TraceCoverage;
import io.ttfuzz.internal.tracedrun.chess.Situation;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReachTest {
  private final UciKind kind = new UciKind();
  private final Map<String, Long> counts =
      new HashMap<>(Map.of(Judgement.NODES, 9000L, Judgement.BACKED, 153L));

  @Test
  void aRunIsHeldToTheFloorAndASingleCaseIsNot() {
    assertThat(kind.coverage(counts, Map.of()).orElseThrow().wantsMore()).isFalse();
    assertThat(kind.reach(counts)).isEmpty();
    counts.put("reachedRepetition", 0L);
    assertThat(kind.coverage(counts, Map.of()).orElseThrow().lack())
        .startsWith("had 153 backed hits, and a sure pass needs 3,000");
    assertThat(kind.nextStep(counts)).contains(TraceCoverage.LONGER);
    counts.put(Judgement.BACKED, 3000L);
    assertThat(kind.coverage(counts, Map.of()).orElseThrow().wantsMore()).isFalse();
  }

  @Test
  void aRunNamesWhatItNeverReachedOfWhatItCanSee() {
    EnumSet.range(Situation.KINGSIDE_CASTLING, Situation.REPETITION)
        .forEach(each -> counts.put(each.count, 0L));
    counts.putAll(Map.of("reachedMate", 2L, "reachedManyNodes", 1L));
    assertThat(kind.reach(counts).orElseThrow())
        .startsWith(
            "Reached: a mate and 100,000 nodes on one table. Never reached: kingside castling,")
        .endsWith("MultiPV and a repetition.");
    counts.put(Judgement.STORES_BACKED, 1L);
    assertThat(kind.reach(counts).orElseThrow())
        .startsWith("Reached: a mate. ")
        .endsWith("a crowded table and a repetition.");
    assertThat(kind.reach(Map.of("reachedRepetition", 1L, "reachedMate", 0L)).orElseThrow())
        .startsWith("Reached: a repetition. Never reached: a mate. ")
        .endsWith("need a trace.");
  }
}
