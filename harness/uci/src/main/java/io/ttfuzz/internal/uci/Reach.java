package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.chess.ChessFeature;
import io.ttfuzz.internal.uci.judge.Repetition;
import io.ttfuzz.internal.uci.judge.UciFlaw;
import io.ttfuzz.internal.uci.judge.UciRuling;
import io.ttfuzz.internal.uci.traced.ScriptRun;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the cases that reached each feature, and says what a run has covered. */
final class Reach {
  /** These show in the calls and their answers, and so need no trace. */
  private static final Set<ChessFeature> WITHOUT_A_TRACE =
      EnumSet.of(ChessFeature.MATE, ChessFeature.REPETITION);

  private Reach() {}

  /** Counts one case, from what its traces showed and from its answers. */
  static void count(Set<ChessFeature> traced, List<ScriptRun> runs, Tally tally) {
    Set<ChessFeature> reached = new HashSet<>(traced);
    for (ScriptRun run : runs) {
      for (int call = 0; call < run.rulings().size(); call++) {
        UciRuling ruling = run.rulings().get(call);
        if (ruling.claim() != null) {
          reached.add(ChessFeature.MATE);
        }
        if (ruling.couldShow(UciFlaw.WIN_CLAIMED_INTO_REPETITION)
            && Repetition.isNear(run.source().script().calls().get(call))) {
          reached.add(ChessFeature.REPETITION);
        }
      }
    }
    Stream.of(ChessFeature.values())
        .forEach(feature -> tally.count(feature.count, reached.contains(feature) ? 1 : 0));
  }

  /** Tells whether some counts are those of a run, and not of a single case. */
  static boolean isCountedIn(Map<String, Long> counts) {
    return counts.containsKey(ChessFeature.REPETITION.count);
  }

  static Optional<String> sentence(Map<String, Long> counts) {
    boolean isTraced = counts.containsKey(Judgement.NODES);
    ChessFeature unseen =
        counts.containsKey(Judgement.STORES_BACKED)
            ? ChessFeature.MANY_NODES
            : ChessFeature.CROWDED_TABLE;
    Map<Boolean, List<String>> words =
        Stream.of(ChessFeature.values())
            .filter(feature -> isTraced ? feature != unseen : WITHOUT_A_TRACE.contains(feature))
            .collect(
                Collectors.partitioningBy(
                    feature -> counts.getOrDefault(feature.count, 0L) > 0,
                    Collectors.mapping(feature -> feature.words, Collectors.toList())));
    List<String> reached = words.getOrDefault(true, List.of());
    List<String> missed = words.getOrDefault(false, List.of());
    return Optional.of(
            Stream.of(
                    reached.isEmpty() ? "" : "Reached: " + Text.list(reached) + ".",
                    missed.isEmpty() ? "" : "Never reached: " + Text.list(missed) + ".",
                    isTraced
                        ? ""
                        : "Castling, en passant, promotion, null moves, stops, MultiPV and a crowded table need a trace.")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" ")))
        .filter(any -> isCountedIn(counts));
  }
}
