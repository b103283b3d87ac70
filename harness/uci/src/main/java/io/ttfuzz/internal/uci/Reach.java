package io.ttfuzz.internal.uci;

import io.ttfuzz.internal.core.Tally;
import io.ttfuzz.internal.text.Text;
import io.ttfuzz.internal.trace.judgement.Judgement;
import io.ttfuzz.internal.tracedrun.chess.Situation;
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

/** Counts the cases that reached each situation, and says what a run has covered. */
public final class Reach {
  /** These show in the calls and their answers, and so need no trace. */
  private static final Set<Situation> WITHOUT_A_TRACE =
      EnumSet.of(Situation.MATE, Situation.REPETITION);

  private static final Set<Situation> OF_CHESS =
      EnumSet.range(Situation.KINGSIDE_CASTLING, Situation.REPETITION);

  private Reach() {}

  /** Counts one case, of a run that can see some situations. */
  public static void count(Set<Situation> seen, Set<Situation> reached, Tally tally) {
    seen.forEach(situation -> tally.count(situation.count, reached.contains(situation) ? 1 : 0));
  }

  /** A single case is held to no floor, and is not meant to reach all. */
  public static void forget(Tally tally) {
    tally.counts.keySet().removeIf(name -> name.startsWith(Tally.REACHED));
  }

  /** Counts one case of chess, from what its traces showed and from its answers. */
  static void countChess(Set<Situation> traced, List<ScriptRun> runs, Tally tally) {
    Set<Situation> reached = new HashSet<>(traced);
    for (ScriptRun run : runs) {
      for (int call = 0; call < run.rulings().size(); call++) {
        UciRuling ruling = run.rulings().get(call);
        if (ruling.claim() != null) {
          reached.add(Situation.MATE);
        }
        if (ruling.couldShow(UciFlaw.WIN_CLAIMED_INTO_REPETITION)
            && Repetition.isNear(run.source().script().calls().get(call))) {
          reached.add(Situation.REPETITION);
        }
      }
    }
    count(runs.get(0).verdict().isTraced() ? OF_CHESS : WITHOUT_A_TRACE, reached, tally);
  }

  /** Tells whether some counts are those of a run, and not of a single case. */
  static boolean isCountedIn(Map<String, Long> counts) {
    return counts.keySet().stream().anyMatch(name -> name.startsWith(Tally.REACHED));
  }

  static Optional<String> sentence(Map<String, Long> counts) {
    boolean isTraced = counts.containsKey(Judgement.NODES);
    Situation unseen =
        counts.containsKey(Judgement.STORES_BACKED)
            ? Situation.MANY_NODES
            : Situation.CROWDED_TABLE;
    Map<Boolean, List<String>> words =
        Stream.of(Situation.values())
            .filter(situation -> situation != unseen && counts.containsKey(situation.count))
            .collect(
                Collectors.partitioningBy(
                    situation -> counts.getOrDefault(situation.count, 0L) > 0,
                    Collectors.mapping(situation -> situation.words, Collectors.toList())));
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
